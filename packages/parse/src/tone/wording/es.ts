import type { Wording } from "./wording.js";

export const es: Wording = {
  please: `por favor, porfa*, podría[sn]?, ^(?:me |nos )?puede[sn]?(?! ser| que), (?:te|le) importaría, sería posible, tan amable,
    (?:le|les|te) (?:ruego|agradecería), agradecería`,
  thanks: "gracias(?! a | por nada), agradezco, agradecid[oa]",
  courteous:
    "perdón, perdon[ae], disculp*, lo siento, estimad*, atentamente, cordial*, quisiera, me gustaría, buenos días, buenas tardes",
  wish: "quiero, necesito, quisiera, me gustaría, queremos, necesitamos, exijo",
  greeting: "hola, buenas, buenos días, saludos, estimad*",
  asks: "^(?:a |de |en |por |para |con )?(?:qué|cuál*|cómo|dónde|cuándo|cuánt*|quién*), ^(?:hay|tengo) alg*, ^va a, ^puedo",
  orders: "dime, dame, dígame, muéstrame, recuérdame, avísame, cuéntame",
  tells:
    "^(?:yo|mi|mis|el|la|los|las|esto|eso|este|esta|estoy|soy|he|hemos|ayer|él|ella|ellos|nadie|llevo), ^me (?:han|gusta|encanta)",
  rude: `idiotas?, imbécil*, estúpid*, inútil*, incompetente*, mierda, joder, coño, carajo, gilipollas, pendej*, cállate, put[oa]s?,
    maldit*, (?:una|qué|de) (?:basura|porquería), qué (?:diablos|demonios), eres tont[oa], vete a la, cabrón*`,
  hedged: `quizás?, tal vez, a lo mejor, si (?:es|fuera) posible, sería posible, me preguntaba, (?:te|le) importaría, sin prisa,
    cuando (?:puedas?|tengas?), si no es molestia, por casualidad, si pudieras?`,
  urgent: "ahora mismo, ya ?!, inmediatamente, de inmediato, de una vez, exijo",
  formal: "estimad*, atentamente, cordial*, por la presente, le ruego, les? agradecería, me dirijo a, muy señor*",
  casual: "ja(?:ja)+, oye, porfa*, tío, güey, wey, guay, xq, finde, qué onda, mierda, joder",
  familiar: `tú, tus?, te, ti, contigo, tuy[oa]s?, vosotr[oa]s, vuestr*, os, eres, estás, tienes, puedes, quieres, sabes, has, crees,
    vas, piensas, podrías, deberías, sabías, haces, dices, conoces, ves`,
  respectful: "usted, ustedes, uds?, disculpe, perdone, dígame",
  good: "me encanta*, genial, excelente, perfecto, fantástic*, maravillos*, estupend*, content[oa], satisfech[oa], encantad[oa], buen trabajo, muy bien$",
  bad: `terrible, horrible, pésim*, odio, inútil*, decepcion*, frustra*, hart[oa]s?, enfadad*, enojad*, furios*, inaceptable, vergüenza,
    fatal, asco, estafa, desastre, ridícul*, lo peor, no me gusta*`,
  not: "no, nunca, nada, poco",
  agrees:
    "^(?:sí|claro|vale|exacto|correcto|por supuesto)$, (?<!no estoy )de acuerdo(?! con (?:el|la)| a), tienes? (?:toda la )?razón, buena idea, me parece bien, así es",
  disagrees:
    "^no$, no estoy de acuerdo, (?:te|se) equivocas?, no es (?:cierto|verdad|correcto|así|eso|lo que), no lo creo, ^para nada, de ninguna manera, discrepo",
  complains: `queja*, reclamación, inaceptable, no funciona*, (?:todavía|aún) no, sigue sin, sigo (?:sin|esperando), llevo * (?:días|semanas|horas),
    cobra* dos veces, nadie (?:me )?(?:responde|contesta), llegó (?:rot|dañad)*, hart[oa]s?, tercera vez`,
  offers:
    "puedo ayudar*, (?:te|le) (?:ayudo|recomiendo|sugiero), quieres? que (?:te|le), espero que (?:esto )?(?:te|le) (?:sirva|ayude), con gusto",
};
