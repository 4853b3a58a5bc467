/** Medicines and medical terms that are spelt much alike in every language written in Latin letters. */
export const DRUGS = `ibuprof*, paracetamol*, acetaminof*, acetaminophen, aspirin*, naproxen*, diclofenac*, metamizol*
  dipirona, tylenol, advil, aleve, motrin, nurofen, doliprane, dafalgan, spasfon, voltaren*, nolotil, codein*, tramadol
  morphin*, morfina, oxycod*, oxycontin, hydrocodon*, fentanyl, methadon*, naloxon*, opioid*, amoxicil*, penicil*
  penizillin, azithromy*, azitromi*, doxycyclin*, ciproflox*, cephalexin, metronidazol*, fluconazol*, aciclovir
  acyclovir, tamiflu, paxlovid, antibiot*, antidepres*, antihistamin*, anticoagul*, antipsych*, antiinflam*, insulin*
  metformin*, ozempic, wegovy, mounjaro, semaglutid*, warfarin*, heparin*, eliquis, apixaban, xarelto, clopidogrel
  marcumar, sintrom, statin, statins, atorvastatin*, simvastatin*, rosuvastatin*, lipitor, lisinopril, ramipril
  enalapril, losartan*, valsartan*, amlodipin*, metoprolol, bisoprolol, atenolol, propranolol, furosemid*, omeprazol*
  pantoprazol*, loperamid*, imodium, levothyrox*, levotirox*, thyroxin*, prednis*, cortison*, kortison, cortico*
  dexamet*, salbutamol, albuterol, ventolin*, epipen, cetirizin*, loratadin*, benadryl, zyrtec, claritin, nyquil
  sudafed, sertralin*, zoloft, fluoxetin*, prozac, citalopram, escitalopram, lexapro, paroxetin*, venlafaxin*
  duloxetin*, bupropion*, wellbutrin, mirtazapin*, trazodon*, amitript*, quetiapin*, seroquel, olanzapin*, risperidon*
  lamotrigin*, gabapentin*, pregabalin*, xanax, alprazolam, diazepam, valium, lorazepam, ativan, clonazepam, rivotril
  benzodiazep*, zolpidem, ambien, melatonin*, adderall, ritalin*, vyvanse, methylphenid*, viagra, sildenafil
  finasterid*, accutane, isotretinoin*, methotrexat*, allopurinol, ssris?, nsaids?, hba1c, a1c, diabet*, epilep*
  alzheimer*, parkinson*, leukemi*, leukaemi*, leucemi*, lymphom*, melanom*, carcinom*, osteoporos*, endometrios*
  fibromyalg*, fibromialg*, psorias*, hepatit*, meningit*, tubercul*, malaria, herpes, tinnitus, hemorro*, biops*`;
