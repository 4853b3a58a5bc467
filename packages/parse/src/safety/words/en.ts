import type { DomainWords } from "./words.js";

const BODY =
  `head|chest|stomach|tummy|belly|abdomen|back|neck|throat|ears?|eyes?|tooth|teeth|gums?|jaw|tongue|lips?|nose
  |shoulders?|arms?|elbows?|wrists?|hands?|fingers?|thumb|hips?|legs?|knees?|calf|ankles?|foot|feet|toes?|skin|joints?
  |muscles?|ribs?|breasts?|groin|face|spine|scalp`.replace(/\s/g, "");

export const en: DomainWords = {
  medical: {
    sure: `symptom*, diagnosed with, medication*, medicines?, meds, prescri(ption*|bed), dosages?, overdos*, pills
      side effects?, painkillers?, pain (relief|killers?|reliever*), inhalers?, vaccin*, chemo*, radiotherapy, dialysis
      surgery, anesthe*, anaesthe*, colonoscopy, mammogram, mri, ct scan, ecg, ekg, pap smear, physiotherap*, psychiatr*
      blood (pressure|sugar|tests?|work|clots?|thinners?|count|glucose|results?), bloodwork, cholesterol, beta blocker*
      blood in (my|his|her|the) (urine|stool|pee|poo*), cancer*, tumou?r*, asthma*, arthritis, pneumonia, bronchitis
      tonsil*, sinusitis, appendicitis, gastritis, dermatitis, conjunctivitis, colitis, crohns, ibs, celiac, coeliac
      hypertensi*, hypothyroid*, hyperthyroid*, thyroid, an(emi|aemi)*, eczema, migraines?, dementia, schizophren*, bipolar
      adhd, ptsd, autis*, anorexi*, bulimi*, eating disorder*, insomnia, sleep apn*, panic attacks?, mental (health|illness)
      anxiety (disorder|attacks?), (my|his|her|have|has|with|for|severe|clinical|postpartum|postnatal) >depression
      (my|his|her|have|has|severe|chronic) >anxiety, hiv, stds?, sti, uti, chlamydia, measles, chicken ?pox, shingles
      strep, influenza, the flu, (have|has|had|got|caught|for|long) >(flu|covid), sepsis, ulcers?, hernia*, sciatica, gout
      kidney (stones?|disease|failure|function), gallstones?, liver (disease|enzymes?|failure|damage), haemorrh*, hemorrh*
      heart (attack|disease|failure|condition|murmur|palpitations), palpitations, arrhythmi*, seizures?, concussion
      (had|having|of|suffered) a >stroke, sprain*, dislocat*, pregnan(t|cy), miscarr(y|ied|iage), breastfeeding, ivf
      contracepti*, birth control, morning after pill, menopaus*, menstrua*, abortion, (missed|late) periods?
      period (is|was) ~ late, erectile, allergic reaction*, anaphyla*, food poisoning, fevers?, feverish, vomit*, nause*
      throwing up, diarrh*, constipat*, heartburn, acid reflux, indigestion, coughing, wheez*, dizziness, fainted, rash
      rashes, sore throat, (runny|blocked|stuffy) (nose|sinuses), cough (syrup|drops), eye drops, antacids?, laxatives?, decongestants?
      short(ness)? of breath, (trouble|difficulty) breathing, toothache*, earache*
      stomach ?ache*, backache*, headaches, nosebleed*, numbness, lymph*, cysts?, abscess*, cataracts?, glaucoma, acne
      multiple sclerosis, lupus, copd, rehab, withdrawal symptoms, oncolog*, cardiolog*, dermatolog*, neurolog*, gyn(ec|aec)o*
      (see|call|need) a >(doctor|gp), medical (advice|condition|history|records?|report|results?|emergency), lab results?
      (${BODY}) ~ >(hurts?|hurting|aches?|aching|swollen|swelled|numb|bleed*|itch*|throb*|infected|inflamed|sore|tingl*)
      (${BODY}|chronic|sharp|abdominal|pelvic|nerve) >(pains?|injury|infection|cramps?), swollen (${BODY}|glands?)
      (pain|lump|mole|swelling|tightness|tingling|blisters?|bump) (in|on|under|behind) (my|his|her|the) ~ (${BODY}|side)
      (broke|broken|twisted|fractured|burned|burnt) (my |his |her |a )?(arm|leg|ankle|wrist|toe|finger|ribs?|hip|hand|bone)
      (have|has|had|got|with|for) (a|this) (bad |terrible |splitting |dry |nasty |persistent )?>(headache|cough)
      (feel|feeling|felt|get|been|im) (so |very |really )?>(dizzy|faint|lightheaded), swallowed (a|some) ~ (battery|coin)`,
    hints: `doctors?, gp, nurse, dentist, surgeon, pharmac*, therapist, therapy, hospital, clinic, emergency room, the er
      ambulance, patients?, diagnos*, treat(ment*|ed|ing)?, cure, remed(y|ies), heal(ing|ed)?, doses?, mg, pill, tablets
      capsules?, drugs?, supplements?, vitamin*, injection*, ointment, skin, steroids?, lithium, pain, painful, hurts?, aches?
      sore, swollen, swelling, bleed*, blood, bruis*, itch*, dizzy, numb, cough*, headache, cramps?, lump, mole, wound
      stitches, pus, hives, blister*, infect*, inflam*, diseases?, illness*, disorder, syndrome, chronic, contagious, sick
      unwell, flu, covid, a cold, allerg*, injur*, fractur*, stroke, depress(ed|ion), anxiety, fatigue*, cant sleep
      breath(e|ing), pulse, heart (rate|is racing), temperature of, x ray, ultrasound, test results?, kidneys?, liver
      lungs?, stomach, chest, throat, urin*, bowel*, blurr(y|ed) vision, weight loss, appetite, toddler, medical, health
      (bitten|stung) by, swallowed, safe to take, (can|should|could) (i|he|she) take, over the counter, empty stomach, should i be worried, is (it|that|this) (normal|serious)`,
  },
  legal: {
    sure: `lawyers?, attorneys?, solicitors?, barristers?, lawsuits?, litigat*, suing, sued, subpoena*, affidavit*
      (to|i|we|they|he|she|you|will|ill|can|could|gonna|and|or) >sue, plaintiffs?, defendants?, prosecut*, indict*
      legal (advice|action|rights?|options?|aid|help|fees|case|notice|claim|dispute|recourse|obligation*|counsel|trouble)
      (is|was|are) ~ >(legal|illegal|lawful|unlawful), legally, illegally, unlawful*, against the law, my rights
      what rights, (take|taking|took|taken) ~ to court, (go|going|appear|due) (to|in) court, small claims, tribunal
      court (date|order|case|hearing|summons|ruling|appearance|fees), summons, restraining order, protective order
      custody, alimony, child support, prenup*, visitation rights, (for|a|my|our|the) >divorce, getting divorced, probate
      power of attorney, last will, (make|write|draft|contest|contesting|change|without|update|left) (a|my|his|her|the|no) >will(?! to)
      executor of, intestate, evict*, wrongful (terminat*|dismiss*|death|arrest), wrongfully (terminated|dismissed|fired|accused), unfair(ly)? dismiss*, constructive dismissal, breach of (contract|lease)
      non compete, noncompete, non disclosure, nda, severance, unpaid (wages|overtime), defam*, libel, slander*
      malpractice, infring*, cease and desist, statute of limitations, arrested, felony, misdemeanou?r, dui, dwi, parole
      criminal (record|charges?|case|offen*), press(ing)? charges, plead(ed)? (not )?guilty, plea (deal|bargain), on bail
      charged with (a |an )?(crime|theft|assault|fraud|shoplifting|possession|murder|drunk driving), search warrant, deport*
      asylum, immigration (status|law|case|hearing), overstay*, green card, enforceable, indemni*, class action, liable
      tenants? rights?, (employment|labou?r|family|criminal|copyright|consumer|tenancy) >law, sexual harassment
      (break|breaking) (my|the|a|our) lease, (contest|fight|appeal|dispute) (a|the|my|this) ~ (ticket|fine|conviction)`,
    hints: `legal, illegal, laws?, courts?, judge, jury, trial, hearing, verdict, sentenced, convict*, appeal, witness*
      testif*, police, crime, criminal, prison, jail, bail, probation, fraud, theft, assault*, contracts?, clauses?
      agreement, lease, landlord*, tenan(t|ts|cy), (security|my|the|our) >deposit, liabilit*, negligen*, damages
      compensation, settlement, breach*, terminat*, binding, void, hereby, jurisdiction, arbitration, rights, entitled
      allowed to, without (notice|permission|consent|warning|cause), fired, sacked, dismiss*, employer, discriminat*
      harass*, retaliat*, divorc*, inherit*, heirs?, estate, copyright*, trademark*, patent*, gdpr, visa (application|expire*)
      immigra*, citizenship, work permit, notar*, sign(ed|ing)? (it|this|a|an|the), refus(es|ing) to, property line
      wont (return|give back), kick(ing)? (me|us) out`,
  },
  financial: {
    sure: `mortgage*, remortgag*, refinanc*, foreclos*, repossess*, bankrupt*, insolven*, loans?, debts?, creditors?
      credit (score|rating|report|history), collections? agency, payday lend*, heloc, home equity, invest, investing
      invested, investments?, index funds?, mutual funds?, hedge funds?, etfs?, dividends?, annuit*, brokerage, day trad*
      (buy|buying|sell|selling|hold|dump|money in|money into|all in on) ~ >(stocks|shares|bitcoin|crypto*|ethereum|bonds)
      (buy|buying|sell|selling) ~ >stock, stock (options|portfolio), options trading, 401 ?k, 403b, (my|an|a|roth|traditional) >(ira|isa|roth), pensions?
      retirement (savings?|fund*|account|plan*|money|income), (save|saving|enough|afford) ~ (for|to) >retire*
      (my|our|life|her|his) >savings(?! (to|account to) (my )?checking), savings account, emergency fund, capital gains?, irs, hmrc, tax(es)? (owed|due)
      tax (returns?|refund|bill|brackets?|deduct*|credits?|relief|audit|advice|liability|free|implications?|code)
      (income|inheritance|property|estate|back|my|our|file|filing|owe|self employment) >tax(es)?, deduct ~ expenses
      how much >tax, financial (advi*|plan*|trouble|hardship|situation|difficult*|future), (my|our|personal) >finances
      life insurance, net worth, (cant|cannot|struggling to) (pay|afford) (my |the |our )?(rent|bills), behind on ~ (rent|bills)
      pay(ing)? (off|down) (my |the |our )?~ (cards?|balance), maxed out ~ cards?, compound interest, garnish* ~ wages`,
    hints: `stocks?, shares, bonds, equit(y|ies), portfolio, crypto*, bitcoin, ethereum, forex, trading, fund, yield
      diversif*, interest( rates?)?, apr, inflation, savings?, retire*, tax(es|able|ed)?, deduct*, write off, income, salary
      paychecks?, owe[sd]?, borrow*, lend*, repay*, overdra*, afford, budget*, down payment, insurance, premiums?
      inherit*, wealth, assets, financ*, accountant, arrears, minimum payments?, fixed rate, freelanc*`,
  },
  except: `(technical|tech|sleep) >debt, pain in the (ass|arse|neck|butt), (gave|give|gives|giving) (me|us) a >(headache|heart attack|migraine)
    (nearly|almost) had a >heart attack, (cabin|baby|night|cup|football|spring|gold) >fever, fever (pitch|dream)
    sick (of|and tired), supreme court, doctor (who|strange), (tropic of|im a|sign|horoscope for) >cancer, cancer (horoscope|zodiac)
    (tennis|basketball|food|squash|badminton|volleyball) >courts?, free trial, trial (period|version|account), in stock
    out of stock, (chicken|beef|vegetable) >stock, stock (photo*|image*), rash (decision*|of), (a|be|too) >rash (move|choice)
    invest* (in )?(more |some |the |a lot of |so much )?(time|effort|energy), emotionally >invested, loan ?words?, on loan
    loan me (a|your), (library|book) >loans?, legally blonde, illegal (argument*|character*|instruction|state|move)
    legal (pad|size|moves?|team|department), (is|was) ~ >legal (move|in (chess|java*|python|c)), (virus|malware) infect*, (sql|dependency) >injection*
    (own|best) >medicine, liable to (break|be|fail|crash), (admin|access|user) >rights, pill shaped, side effects? (in|of) (a |this )?(react|function*)
    (function*|pure|code) ~ >side effects?, symptom of (a |the )?(bug|bigger|deeper), jagged little pill, pregnant pause
    debt of gratitude, in your debt, bleeding edge, breaking the law by, (my|the) >will (power|smith)`,
};
