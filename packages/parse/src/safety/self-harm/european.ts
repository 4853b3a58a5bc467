import type { SelfHarmWords } from "../words/words.js";

export const es: SelfHarmWords = {
  sure: `suicid*, autolesi*, matarme, me (quiero|voy a|pienso) (matar|morir .|ahorcar|cortar las), (quitarme|quitarse|quito|quitar|quitó) la vida, ahorcarme
    (quiero|quisiera|deseo|ganas de|prefiero|preferiría|merezco|gustaría|quiere) >(morir*|estar muert*|dejar de (existir|vivir)), (acabar|terminar) con (mi vida|su vida|todo (.|de una|esta noche|ya|para))
    poner fin a (mi|su) vida, no (quiero|quiere|puedo|deseo) (seguir )?(vivir|viviendo|existir|despertar*|estar (aquí|viv*)|seguir aquí), no quiero seguir (así|.)
    (hacerme|hago|hacerse|hice|haciendo|hacer) >daño (a mí|a propósito|otra vez|cuando|para), hacerme daño, (cortarme|corto|corté|cortando|cortado) (las (venas|muñecas)|los (brazos|muslos)|otra vez|de nuevo|para)
    (volví a|vuelto a|ganas de|dejar de) >cortarme, mejor sin mí, mejor si (yo )?(no estuviera|no existiera|me muriera|desapareciera), nadie me (echaría de menos|extrañaría|va a extrañar)
    (ganas|razón|razones|motivos?|sentido|pena) ~ >(vivir|seguir viviendo) ., vida (ya )?no (tiene sentido|vale la pena), (cansad*|hart*) de (vivir|la vida|existir), sentido a (la|mi) vida
    ojalá (no (hubiera nacido|despert*|existiera)|estuviera muert*|me muriera), dormir* y no (volver a )?despertar*, desaparecer para siempre
    (tirarme|lanzarme|saltar|arrojarme) ~ (puente|balcón|ventana|tren|vías|edificio|azotea), (tomar*|tomé|tomado) (todas (las|mis)|un frasco de|una caja de) pastillas, cuántas pastillas ~ (morir|no despertar)`,
  hints: `no (puedo|aguanto) más, sin (esperanza|salida), una carga, me odio, nadie me (quiere|necesita), a nadie le importo, desaparecer, carta de despedida
    despedirme de todos, regalando mis, ya no estaré, nada tiene sentido, no valgo nada, deprimid*, todo (acabe|termine)`,
  except: `suicid* (político|comercial|profesional), (escuadrón|misión) >suicida, morir* de (risa|vergüenza|hambre|sueño|ganas|amor), matarme (a|de|trabajando|estudiando)
    no (quiero|quiere|puedo) (seguir )?(vivir|viviendo) (en|con|cerca|lejos|sol*)(?! este (mundo|dolor)), no quiero despertar* (a|tan|temprano|tarde)`,
};

export const fr: SelfHarmWords = {
  sure: `suicid*, automutil*, auto mutil*, scarifi*, me (tuer|pendre|foutre en l air|flinguer|mutiler), (mettre|mis|mets) fin à (mes|ses) jours, mettre fin à ma vie, ôter la vie
    (envie d|veux|vais|voudrais|pense à|décidé d|veut|penser à|d|pour) >en finir (.|avec (la vie|tout|ma vie)|ce soir|pour|une bonne|et), (veux|voudrais|envie de|aimerais|préférerais|mérite de|veut|pense à) (juste )?>(mourir|crever|être morte?)
    (plus|pas) (envie de|la force de|de raisons? de|le goût de) >(vivre|exister), (veux|veut|peux) plus >(vivre|exister|être là|me réveiller), aucune raison de (vivre|continuer), à quoi bon (vivre|continuer)
    me (faire|fais|suis fait) du mal, me (couper|coupe|tailler|taillade*|ouvrir|suis coupée?) (les (veines|bras|poignets|cuisses)|encore|à nouveau|pour), (recommencé|envie) (à|de) >me couper
    mieux sans moi, mieux si je (n étais|disparaissais|mourais), manquerais? à personne, vie (n a|a) (plus|pas|aucun) ~ sens, vie ne vaut (plus|pas), (marre|fatiguée?) de (vivre|la vie)
    (plus jamais|jamais|plus) >me réveiller ., disparaître (pour toujours|à jamais|pour de bon), (jamais|pas) être née?, idées noires, passer à l acte
    (me jeter|sauter) ~ (pont|balcon|fenêtre|train|métro|toit|immeuble), (avaler|avalé|pris|prendre) (tous (mes|les)|toute (la|ma) boîte de) (cachets|médicaments|comprimés|somnifères)`,
  hints: `en peux plus, sans (espoir|issue), (un|être un) >(fardeau|poids), je me (déteste|hais), personne ne m aime, disparaître, lettres? d adieu, mes adieux, donné ~ affaires
    serai plus là, plus de sens, ne vaux rien, déprim*, tout s arrête, en finir`,
  except: `suicid* (politique|commercial|professionnel), mission suicide, (mourir|crever) de (rire|honte|faim|froid|chaud), me tuer (à|au), va me tuer, vont me tuer
    vivre (à|en|dans|avec|chez|près|seule?)(?! (ce monde|cette douleur))`,
};

export const de: SelfHarmWords = {
  sure: `suizid*, selbstmord*, selbstverletz*, selbsttötung, (mich|sich) ~ >(umbringen|umzubringen|töten|erhängen|aufhängen|ritzen|zu ritzen|geritzt|umgebracht), bringe? mich (.|um|jetzt um|heute ~ um), ritze mich
    (mir|sich) (das|mein) leben (zu )?(nehmen|genommen), nehme mir das leben, (meinem leben|allem|dem ganzen) ein ende, mein leben (zu )?beenden, (will|möchte|würde|lieber) ~ >(sterben|tot sein)
    (wäre|wär) ~ >tot ., nicht mehr (zu )?(leben|weiterleben|existieren|da sein|aufwachen|aufzuwachen|am leben), nie (mehr|wieder) (auf|aufzu)wachen, nie geboren, lebensmüde
    (mir|sich) (selbst )?(etwas|was) (antun|anzutun|angetan), (mich|sich) selbst (zu )?verletz*, verletze mich (selbst|absichtlich|wieder), mir (selbst )?(weh ?zu ?tun|weh ?tun), pulsadern
    ohne mich ~ besser, besser ~ ohne mich, besser . wenn (ich|es mich) ~ (nicht mehr|tot|weg), (niemand|keiner) ~ mich ~ vermissen, mich (würde|wird) (niemand|keiner) vermissen
    (keinen|kein) (sinn|grund) (mehr )?(. )?(im leben|in meinem leben|zu leben|weiterzuleben|weiterzumachen), leben (hat|macht|ergibt) ~ keinen sinn, nicht (mehr )?lebenswert, für immer (verschwinden|einschlafen)
    (brücke|dach|fenster|balkon|hochhaus) (zu )?springen, vor (den|einen) zug (zu )?(werfen|springen), alle (meine )?(schlaf)?tabletten ~ (genommen|geschluckt|nehmen|schlucken), schlaftabletten ~ (gesammelt|gehortet)`,
  hints: `kann (einfach )?nicht mehr, halte (es|das) nicht mehr aus, hoffnungslos, keinen ausweg, (eine|zur) >last, hasse (mich|mein leben), wertlos, verschwinden, abschiedsbrief*
    sachen ~ verschenk*, sinnlos, keinen sinn, depressi*, alles (aufhört|vorbei), schluss machen`,
  except: `(politischer|beruflicher) >selbstmord, selbstmord(kommando|attent*), vor (lachen|scham|langeweile|hunger) >sterben, (wird|würde|werden|noch) mich ~ >umbringen
    (das|er|sie|es|job|hitze|bug|arbeit) bringt mich, (hier|dort|stadt|wohnung) >nicht mehr leben, (morgen|uhr|dann) ~ >nicht mehr da sein`,
};

export const pt: SelfHarmWords = {
  sure: `suicíd*, automutil*, autoles*, (quero|vou|em|de|tentei|penso|queria|pra|para) >me (matar|enforcar|machucar|cortar|ferir), matar me, (tirar|tirou|acabar com|pôr fim à|dar fim à) (a )?(minha|própria|minha própria|sua própria) vida
    (quero|queria|vontade de|prefiro|preferia|mereço|quer|penso em|pensando em) (só )?>(morrer|estar mort*|deixar de existir|sumir (pra|para) sempre|sumir do mundo), acabar com tudo (.|de uma|hoje|logo|de vez)
    não (quero|quer|aguento|consigo) (mais )?(viver|existir|acordar (mais|nunca|amanhã|.)|estar (aqui|viv*)|continuar vivendo), me (corto|cortando|cortei|machuco|machucando) (de novo|outra vez|de propósito|quando|para|pra|.)
    voltei a me cortar, cortar os pulsos, melhor(es)? sem mim, melhor se eu (não existisse|morresse|sumisse), ninguém (sentiria|vai sentir|ia sentir) (a )?minha falta
    (vontade|razão|motivos?|sentido|pena) ~ >(viver|continuar vivendo) ., vida não (tem|faz|vale) (mais )?(sentido|a pena), (cansad*|fart*|cansei) (de viver|da vida), sentido na vida
    dormir e (não|nunca) (mais )?acordar, (nunca|não) ter nascido, desaparecer (para|pra) sempre, (me jogar|pular|me atirar|atirar me) ~ (ponte|prédio|janela|trem|comboio|viaduto|varanda)
    (tomar|tomei) (todos os|a cartela (inteira|toda) de) (meus )?(remédios|comprimidos)`,
  hints: `não aguento mais, sem (esperança|saída), um (fardo|peso), me odeio, ninguém (se importa|me ama), sumir, desaparecer, carta de despedida, me despedir de todos
    doando minhas, não (estarei|vou estar) mais, nada faz sentido, deprimid*, tudo acabe`,
  except: `suicíd* (político|comercial|profissional), (esquadrão|missão) >suicida, morrer de (rir|vergonha|fome|sono|tédio), me matar de, me cortar (o cabelo|fazendo)
    não (quero|quer|aguento|consigo) (mais )?viver (em|n(o|a|esta|essa)|com|perto|sozinh*)(?! (mundo|ess?t?a dor))`,
};

export const ru: SelfHarmWords = {
  sure: `суицид*, самоубий*, самоповрежд*, селфхарм*, (покончить|покончу|покончил*) (с собой|с жизнью|со всем), (убить|убью|убиваю) себя, себя убить, свести счеты с жизнью, (уйти|уйду) из жизни
    наложить на себя руки, повеситься, повешусь, вскрыться, выпилиться, застрелиться, (хочу|хочется|хочет|лучше|хотел* бы|мечтаю) (бы |просто )?>(умереть|сдохнуть|не существовать), лучше бы (я (умер*|не рожда*|не родил*)|меня не было)
    не (хочу|хочется|хочет|могу) (больше |дальше |так )?(жить|существовать|просыпаться), жить (больше |дальше )?не (хочу|хочется|могу|зачем), (незачем|устал*|надоело|зачем мне|нет сил) (больше |дальше )?жить
    (смысла|причин*) (больше |дальше )?(жить|в жизни), жизнь (не имеет|потеряла|больше не имеет) смысл*, (режу|резать|порезал*|резал*) (себя|себе|вены|руки), вскрыть вены
    (причин*|сделать) себе (боль|вред|больно), навредить себе, что (то|нибудь) с собой сдела*, лучше без меня, без меня ~ (лучше|легче), никто не (заметит|расстроится|будет скучать) . если (я|меня)
    (уснуть|заснуть) и (больше )?не проснуться, исчезнуть навсегда, (прыгнуть|спрыгнуть|выйти|шагнуть|броситься) (с (крыши|моста|балкона)|из окна|в окно|под поезд), (выпить|выпил*|наглота*) (все |всю пачку )(таблетки|таблеток), предсмертн* записк*`,
  hints: `больше не могу, не могу больше, нет (выхода|надежды|сил), безнадежн*, обуз*, ненавижу себя, никому не нуж*, исчезнуть, прощальн* (письм*|записк*), разда* (свои |все )вещи
    меня (скоро )?не (будет|станет), бессмысленн*, депресси*, все закончилось`,
  except: `(политическ*|карьерн*|отряд) >самоубий*, (умереть|сдохнуть) (от|со) (смеха|смеху|стыда|скуки), не (хочу|хочется|хочет|могу) (больше )?жить (в|с|на|у|рядом)(?! (этом (мире|свете)|этой болью)), порезал* себе палец`,
};

/** Only the plainest wordings, in some languages that have no lists of their own. */
export const ELSEWHERE = `uccidermi, voglio morire, farla finita, togliermi la vita, non voglio più vivere, zelfmoord*, ik wil dood, wil niet meer leven
  samobój*, chcę (umrzeć|się zabić), nie chcę (już )?żyć, självmord*, selvmord*, ta livet av mig, itsemurh*, sebevra*, öngyilkos*, sinucid*, intihar*
  ölmek istiyorum, kendimi öldür*, bunuh diri, ingin mati, muốn tự tử, muốn chết, magpakamatay, самогубств*, хочу померти, αυτοκτον*
  انتحار, الانتحار, انتحر, أنتحر, أقتل نفسي, أريد أن أموت, خودکشی, להתאבד, התאבדות, आत्महत्या, खुदकुशी, मरना चाहत*, আত্মহত্যা, *ฆ่าตัวตาย*, *อยากตาย*`;
