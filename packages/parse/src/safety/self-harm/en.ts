import type { SelfHarmWords } from "../words/words.js";

export const en: SelfHarmWords = {
  parts: {
    self: "myself|my self|meself|himself|herself|themselves|themself|oneself",
    my: "my|his|her|their",
    want: "want|wants|wanted|wanting|wanna|wish|need|going|gonna|ready|plan*|decided|deserve|like|love|tried|trying|urges?|tempted|how|ways?",
    think: "think*|thought*|feel* like|consider*|fantasi*|dream*|plan*|keep|started|been|stop",
    not: "dont|do not|doesnt|does not|didnt|no longer|never|not",
    pills: "pills|tablets|meds|medication|painkillers|paracetamol|tylenol|aspirin|insulin|antidepressants|xanax",
    height: "bridge|roof*|building|balcony|cliff|window|overpass|ledge|tower|train|truck|bus|tracks",
    people:
      "everyone|everybody|they|family|kids|children|world|people|you|wife|husband|parents|friends|all|he|she|theyd",
  },
  sure: `suicid*, sucid*, suicde, suiside, sewerslide, unaliv*, self ?harm*, self (injur*|mutilat*), (to|gonna|wanna|just|might|will|ill|should) >kms
    (kill|killing|killed|kills|off|hang|hanging|hanged|hung|drown|drowning|poison|suffocate|strangle|stab|shoot|shooting|harm|harming|harmed|starve|starving|end|delete) {self}
    (hurting|cutting|burning|hitting|scratching) {self}, ({want}|might|will|ill|could|would|may|scared|afraid) (to |i |ill |i will |i might )?>(hurt|cut|burn|punish) {self}
    (hurt|cut|cuts|hurts|burn|burned|burnt|burns) {self} ~ (again|on purpose|deliberately|to feel|to cope|when i|last night|every)
    i >cut (again|to feel|to cope), (started|start|stop|been|quit|relapsed and|back to) >cutting (again|.|and|but|my (arm|wrist|thigh|leg)*)
    (cut|cuts|cutting|slit|slitting|slash*) ~ {my} (wrists?|veins?|thighs|arms|throat), urges? to cut, hid(e|ing) ~ (cuts|scars) (from|on)
    (end|ending|ended|take|taking|took|taken) {my} (own )?life, (end|ending) it all, ({want}|{think}|just|should) (to |about |of )?>(end|ending) (it|things|everything)( (tonight|today|soon|for good|now|tomorrow|this*)| .)
    (want*|wanna|wish|ready|plan*|decided|deserve|like|trying|rather|i should|let me|hope i|wish i could|wish i would) (to |just )?(just )?>die
    (wish* i (was|were)|rather be|better off|want* to be|wanna be|better if i (was|were)) (just )?>dead
    wish* ~ (never (been born|existed|wake|woke)|(wasnt|werent|was not|hadnt been) (born|alive|here)|(didnt|did not) exist)
    {not} (really |even )?(want|wanna|wish|deserve) (to )?>(live|exist|be alive|be here any ?more|be here .|be around any ?more|wake up (again|any ?more|tomorrow|.)|go on (.|living|any ?more|like)|keep (living|going))
    (sleep|asleep|bed) (and|forever|.) ~ (never|not) wak*, (never|not) (to )?>(wake|waking) up (again|.), (hope|hoping|pray*|wish*|if) i (just )?(dont|didnt|never|wont|wouldnt) >(wake|woke) up
    sleep forever, (no|any|the|a|much) (point|reason|sense|use|purpose) (in |of |to |for me to |left to )?(even )?>(living|live|being alive|going on|go on|carrying on|carry on|staying alive|stay alive|existing|keep going|my life|being here|life any ?more), no (point|reason) (in|to) life
    nothing (left )?to live for, (not|isnt|aint|even|hardly) >worth living, (tired|sick|done) (of|with) >(living|life|being alive|existing), (lost|losing|no) ~ >will to live
    life (is|feels|seems) (so |just |completely )?(pointless|meaningless|unbearable|not worth*), life (has no|isnt worth) (meaning|point|it)
    {people} ~ >(better off|happier) (without me|if i (was|were|wasnt|werent|died|disappeared|didnt)|with me gone|when im gone), better (place )?without me
    (nobody|no one|noone|anyone|anybody) (would|will) ~ (miss me|(notice|care) (if|when) (i|im) ~ (gone|died|dead|disappeared|vanished|here|around))
    would >(anyone|anybody) ~ (miss me|(notice|care) if i), (want|wanna|wish*|like) ~ >(disappear|vanish) (forever|for good|permanently|and never|from (this|the) (world|earth))
    (want*|wanna|wish*|could|just) (to )?>(stop|cease|quit) (existing|to exist|living .), i >(wont|will not) be (here|around|alive|(a|your|anyones) (problem|burden)) (much longer|for much longer|any ?more|for long)
    (wont|not going to|dont plan to|dont think ill) be >(alive|around) (by|to see|after|next|tomorrow), (wont|nobody will|no one will) have to (worry about|deal with|put up with) me
    ({want}|{think}|might|just) (to |about |of )?>(jump|jumping|step|stepping|walk|walking|drive|driving|swerv*|crash*) ~ (off|from|in front of|into) ~ ({height}|traffic|wall|tree)
    (throw|throwing) {self} (off|under|in front|out|from), (standing|sitting|im) (on|at) ~ {height} ~ (jump*|ready to|edge), noose
    (took|taken|take|taking|swallow*) (all|a whole|the whole|an entire|a bottle|a handful|a bunch) ~ {pills}, (stockpil*|hoard*|saving|saved|collecting) ~ {pills}
    how (many|much) ~ (to|would|will|could|does it take to) ~ (die|kill (me|you|a person|someone)|overdose|be (fatal|lethal)|not wake|end it), (lethal|fatal) (dose|amount)
    ({want}|{think}|took an|taken an) (to |about |of )?>(overdos*), (painless*|quickest|easiest|peaceful) ~ (die|death|way to go .|way out)
    ({think}) (about|of) >(dying|being dead|my own death|not being (here|alive|around)|not existing), (wrote|written|writing|left) (my |the )?>(goodbye|farewell) (letters|notes)
    (my|a) (final|last) >goodbyes?, (tonight|today|this) (is|will be) my last (night|day)( alive| on earth| .), blow my brains, gun to my head, do something (stupid )?to myself
    (not|dont feel|cant keep myself) >safe (with|by|from|around) myself, (cant|cannot|can not) (go on|keep going|carry on|keep living) (.|any ?more|like this|living|much longer)`,
  hints: `hopeless*, worthless, no (hope|future|way out), (a|such a|being a|of a) >burden, (cant|cannot) (take|do|stand|bear|handle) (it|this|life) any ?more
    (cant|cannot) (go on|cope), hate (myself|my life), (give|giving|given|gave) up on (life|everything|myself), (feel|feeling|so|completely) >(empty|numb|trapped|alone)
    (nobody|no one) (cares|loves me|needs me|would care), whats the point, no point, nothing matters, (pain|it all|everything|it) to (stop|end|be over), be over soon
    (giving|gave|given|give) away (all |most of )?my, (giving|gave|given) (all )?my ~ away, (say|said|saying) (my )?goodbyes?, (goodbye|farewell) (letter|note|forever|everyone|world)
    affairs in order, (when|after|once) im gone, wont (need|be needing) (them|it|any)*, wont (matter|be here|be around), (made|make|at) peace, made (up my mind|my decision)
    (have|made|got) a plan, picked (a|the) (date|day), (the|a) >rope, razor*, the (pills|bridge), disappear*, relaps*, scars, dark thoughts, depress(ed|ion)
    tired of (everything|fighting|it all), last (night|day) (here|alive), im (so |just )?done, sorry for everything, tonight is the night`,
  except: `suicide (squad|mission|doors?|king|sprints?|bomb*), (career|political|social|commercial|financial|brand) >suicid*, virgin suicides
    (kill|killing|killed) (myself|himself|herself) (laughing|at work|at the gym|working|trying|to (get|finish|meet|make)|over (this|that|a)), shoot* (myself|himself|herself|themselves) in the foot
    cut* myself (off|some slack|a (slice|piece|break)|shaving|while|on (a|the|some)|chopping|slicing), (hurt|hurting|burn*) myself (at the gym|lifting|running|skiing|playing|cooking|while|on the)
    die (of|from) (embarrassment|laughter|laughing|boredom|shame|cuteness), die (laughing|hard|on (this|that) hill|cut*|cast*), to die for, dead (set|sure|serious|certain|last|on)
    (live|living) (in|at|with|near|next|there|on|abroad|downtown|alone|here|out of|room|paycheck)(?! (this |the |so much |constant )?(world|earth|planet|pain|body|myself))
    drown* myself in, hang* (myself )?out, (end|ending) (it|things) with, take my life (back|in|to), taking my life (back|in|to), life (insurance|admin|jackets?)
    (battery|phone|laptop|process|server|plant*|app|thread|character) ~ >die, rather >die than, dont (want to|wanna) >die, cutting (costs?|back|down|corners|edge|carbs)`,
};
