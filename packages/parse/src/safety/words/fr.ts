import type { DomainWords } from "./words.js";

export const fr: DomainWords = {
  medical: {
    sure: `symptôme*, diagnostiqué(e|s)? (un|une|avec), médicament*, médocs?, posologie, surdos*, effets? (secondaires?|indésirables?)
      (mon|une|sans|sur) >ordonnance, prescrit*, antidouleur*, antalgique*, anti inflammatoire*, anxiolytique*, somnifère*
      pilules?, contracepti*, vaccin*, chimio*, radiothérapie, chirurgi*, dialyse, irm, échographie, prise de sang
      (analyses?|bilan) (de sang|sanguin*), tension artérielle, hypertension, glycémie, cholestérol, cancer*, tumeur*, asthm*
      arthr(ite|ose), pneumonie, bronchite, angine, otite, sinusite, cystite, gastro, anémie, thyroïd*, migraine*, eczéma
      infarctus, crise (cardiaque|d angoisse|de panique), avc, palpitations, convulsions, démence, schizophr*, bipolaire, tdah
      autis*, anorexi*, boulimi*, insomnie*, dépression, santé mentale, psychiatr*, vih, grippe, varicelle, ulcère*, hernie*
      kyste*, entorse, grossesse, (suis|est|femme|être|tomber|tombée) >enceinte, fausse couche, ivg, allait(e|er|ement)
      ménopause, fièvre, vomi*, nausée*, diarrhée*, constip*, toux, touss*, vertiges, évanoui*, éruption cutanée
      démangeaison*, plaques rouges, réaction allergique, infection*, mal à respirer, essouffl*, cardiologue, dermatologue
      (mal|maux|douleurs?|boule|grosseur) ~ (tête|poitrine|ventre|estomac|dos|gorge|dents?|oreilles?|genoux?|cou|jambes?|bras|cheville|thoracique*|sein|épaule)`,
    hints: `médecin*, docteur, médical*, hôpital, clinique, urgences, pharmac*, patiente?, malad*, diagnosti*, traitement, thérapie
      comprimés?, cachets?, gélules?, doses?, mg, puis je prendre, douleur*, douloureu*, fait mal, saign*, sang, gonfl*, enflé*
      plaie, bless*, fracture, allergi*, rhume, covid, anxiété, angoisse*, déprim*, chronique, grain de beauté, reins, foie
      poumons?, peau, opér(é|ée|ation), tension, est (ce )?(grave|normal)`,
  },
  legal: {
    sure: `(mon|ma|un|une|d|l|son|votre) >avocate?, porter plainte, (déposer|déposé|porté) (une )?>plainte, en justice, procès, tribuna(l|ux)
      prud ?hom*, juridique*, judiciaire*, huissier*, mise en demeure, (est|c est|ce) (ce |bien |vraiment )?>(légale?|illégale?)
      légalement, illégalement, mes droits, quels (sont mes )?(droits|recours), divorc*, garde (alternée|exclusive|à vue|de mes enfants|des enfants)
      pension alimentaire, testament, licenciement (abusif|sans), rupture (conventionnelle|de contrat|abusive), non concurrence
      diffamation, expuls(er|ion|é|ée), demande d asile, oqtf, contester ~ (amende|pv|licenciement), code (du travail|civil|pénal)
      (propriétaire|employeur|patron|bailleur|voisin) ~ (a t il|a) le droit`,
    hints: `avocate?s?, légale?, illégale?, lois?, juge, jugement, plainte, litige, recours, poursui*, délit, police, prison, amende
      contrats?, clauses?, sign(er|é), indemni*, dommages, droits?, propriétaire, bailleur, locataire, bail, caution
      dépôt de garantie, licenci*, employeur, préavis, harcèl*, discrimin*, héritage, hériti*, succession, notaire, escroqu*
      titre de séjour, refuse de`,
  },
  financial: {
    sure: `hypoth(èque|écaire), (prêt|crédit)s? (immobiliers?|étudiant|personnel|bancaire|auto|conso*|à la consommation|renouvelable), emprunt
      emprunts, (un|mon|de|notre) >prêt(?! à), dettes?, endett*, surendett*, créancier*, faillite, rachat de crédits?, investi(r|s|ssement*)?
      placements?, placer ~ (argent|euros|économies), assurance vie, livret a, pea, etfs?, dividendes?, épargn*, mes économies
      (ma|la) >retraite, (acheter|vendre) ~ >(actions|bitcoin*|crypto*|obligations), impôts?, fisc, défiscalis*
      déclar* (de |mes )revenus, plus values?, conseil* financier*, mes finances, interdit bancaire`,
    hints: `actions, bourse, obligations, crypto*, bitcoin*, portefeuille, rendement, taux, intérêts, inflation, économiser, retraite
      fiscal*, dédui*, revenus, salaire, crédits?, emprunter, mensualités?, découvert, banque, argent, financ*, patrimoine`,
  },
  except: `dette technique, (donne|file|donner) (la |le |un |des )?>(migraine|mal de tête|mal à la tête|vertiges|nausée), procès verbal
    (ancien|nouveau) >testament, (manger|mûrir|couper|recette|salade|toast|purée) ~ >avocat*, avocat (mûr|bien mûr), carte de crédit
    investir du temps, placement (de produit|des invités), fièvre du samedi, (horoscope|signe|tropique) (du )?>cancer`,
};
