import type { DomainWords } from "./words.js";

export const de: DomainWords = {
  medical: {
    sure: `*symptom*, diagnostiziert, *medikament*, arznei*, *tabletten, dosierung, *dosis, *nebenwirkung*, wechselwirkung*
      (schmerz|schlaf|beruhigungs|abführ)mittel*, verschrieben, die pille, *impfung*, impfstoff*, geimpft, chemo*, dialyse, mrt
      ekg, operiert, blut(druck*|zucker*|werte?|bild|test|verdünn*|hochdruck), cholesterin*, *krebs, tumor*, asthma*, arthr*
      rheuma*, *entzündung*, entzündet, bronchitis, anämie, schilddrüse*, migräne, neurodermitis, herz(infarkt|rasen|rhythmus*|stolpern)
      schlaganfall, krampfanf*, demenz, schizophren*, bipolar*, adhs, autis*, magersucht, bulimie, essstörung*, schlafstörung*
      depression*, panikattacke*, angststörung*, psychiat*, psychotherap*, hiv, grippe, windpocken, bandscheibe*, zyste*, verstaucht
      gehirnerschütterung, schwanger*, fehlgeburt, wechseljahre*, fieber, erbrechen, erbricht, übelkeit, durchfall, husten*, hustet
      schwindel(ig|anf*|gefühl*)?, schwindlig, ohnmächtig, *ausschlag, juckreiz, sodbrennen, atemnot, allergische*, *infektion*, *schmerzen
      (kopf|bauch|hals|zahn|ohren)weh, (kopf|bauch|hals|rücken|knie|brust|zahn|ohr|fuß|bein|arm|schulter) ~ >(weh|schmerzt|geschwollen)
      tut (mir )?(der|das|die|mein*) ~ weh, knoten in der brust, kardiolog*, onkolog*`,
    hints: `*arzt*, ärzt*, doktor, krankenhaus, klinik, notaufnahme, apothek*, patient*, *krank*, diagnose, befund, behandl*, therapie
      tablette, mg, einnehmen, schmerz*, weh, blut*, geschwollen, juckt, wunde, verletz*, gebrochen, allergi*, erkält*, corona
      depressiv, chronisch*, muttermal, nieren?, leber, lunge, magen, haut, op, übel, beschwerden, verstopfung, gefährlich`,
  },
  legal: {
    sure: `*anwalt*, *anwält*, verklag*, klage, einklagen, klagen gegen, (vor|zum|vom|ans) >gericht, (amts|arbeits|land|familien|sozial)gericht*
      gerichts(termin|verfahren|verhandlung|vollzieher|urteil), gerichtlich*, rechtlich*, juristisch*, rechtens, rechtmäßig, rechtswidrig
      rechts(beratung|streit|lage|schutz*|weg), (ist|das|es) ~ >(legal|illegal), strafbar, straf(anzeige|befehl|verfahren|tat), vorstrafe*
      anzeige erstatten, vorladung, angeklagt*, festgenommen, verhaftet, meine rechte, welche rechte, *scheidung, scheiden lassen
      sorgerecht*, umgangsrecht*, (kindes|ehegatten)unterhalt, unterhalt, testament*, pflichtteil*, erbrecht, mietrecht, arbeitsrecht
      abmahnung*, abgemahnt, kündigungsschutz*, fristlos*, räumungsklage, zwangsräumung, eigenbedarf*, mietminderung, abfindung
      schadens?ersatz*, schmerzensgeld, vertragsbruch, verleumdung, urheberrechtsverletzung, abschieb*, asyl*, bußgeldbescheid
      darf (mein|meine|der|die) (vermieter*|arbeitgeber*|chef*|polizei), verjähr*`,
    hints: `legal, illegal, gesetz*, recht, rechte, gericht, richter*, urteil, anzeige*, polizei, betrug, bußgeld, *vertrag*, *klausel*
      unterschr*, wirksam, unwirksam, zulässig, haft(et|en|ung|bar), anspruch, vermieter*, mieter*, kaution, arbeitgeber*
      gekündigt, widerspruch, einspruch, mobbing, diskrimin*, erbe, erben, erbschaft, notar*, aufenthalts*, weigert`,
  },
  financial: {
    sure: `hypothek*, *kredit, kredite, kredit(s|es|en|rate*|vertrag), *darlehen*, baufinanzierung, umschuld*, schulden, (über|ver)schuldet
      schuldner*, gläubiger, *insolvenz*, inkasso*, pfändung, schufa*, investier*, investition*, geldanlage*, (geld|euro|erspartes) ~ >(anlegen|anzulegen)
      etfs?, *fonds, *sparplan*, dividende*, festgeld*, tagesgeld*, bauspar*, altersvorsorge, riester*, (meine|die|private|zur) >rente
      ersparnis*, erspart*, (aktien|bitcoin*|krypto*) ~ (kaufen|verkaufen|halten), steuer(erklärung|bescheid|nachzahlung|klasse|berater*|lich*)
      (einkommen|erbschaft|abgeltung|kapitalertrag)s?steuer, versteuern, finanzamt, von der steuer, steuern (zahlen|sparen), lebensversicherung`,
    hints: `aktien?, börse, anleihen?, krypto*, bitcoin*, depot, rendite, *zins*, inflation, sparen, rente*, steuern?, absetzen, einkommen
      gehalt, dispo*, tilg*, raten, anlegen, bank, geld, finanz*, vermögen, pleite`,
  },
  except: `technische* schulden, (bereitet|macht|machen|bereiten) (mir|uns) ~ >(kopfschmerzen|bauchschmerzen), (alte|neue|alten|neuen) >testament
    *entscheidung*, *unterscheidung*, *ausscheidung*, zeit investier*, (viel|mehr) zeit ~ >investier*, (sternzeichen|horoskop) (für )?>krebs, flusskrebs
    spülmaschinentabletten, den ausschlag, (gemüse|rinder|geflügel)fonds, kreditkarte*`,
};
