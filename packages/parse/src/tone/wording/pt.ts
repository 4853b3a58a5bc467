import type { Wording } from "./wording.js";

export const pt: Wording = {
  please:
    "por favor, (?:se )?faz favor, por gentileza, pfv?, ^(?:você )?(?:podes?|podias?|poderias?|poderiam)(?! ser), seria possível, importa se, agradecia, agradeceria",
  thanks: "obrigad[oa]s?(?! a ), obrigadão, agradeço, valeu, grat[oa]",
  courteous: "desculp*, perdão, com licença, prezad*, atenciosamente, cumprimentos, gostaria, bom dia, boa tarde",
  wish: "quero, queria, preciso, gostaria, precisamos, exijo",
  greeting: "olá, oi, bom dia, boa tarde, boa noite, e aí, prezad*",
  asks: "^(?:o |a |de |em |por |para )?(?:que|qual|quais|como|onde|quando|quant*|quem), ^(?:porque|cadê|será|há alg*|tenho alg*|vai|posso)",
  orders: "^(?:diz|diga|dá|mostra|mostre|lembra|lembre) me, ^me (?:diz|diga|dá|mostra|mostre|lembre)",
  tells: "^(?:eu|meu|minha|o|a|os|as|isto|isso|este|esta|esse|essa|estou|sou|fui|ontem|ele|ela|eles|nós|ninguém)",
  rude: `idiotas?, imbecil, imbecis, estúpid*, burr[oa]s?, inútil, inúteis, incompetente*, merda, porra, caralho, bosta, foda se, cala a boca,
    cala te, (?:um|que) lixo, porcaria, que (?:diabos?|raio|droga), maldit*, otári*`,
  hedged:
    "talvez, se (?:for )?possível, seria possível, por acaso, quando (?:puder|tiver)*, se (?:puder|pudesse)*, sem pressa, se não for incómodo, será que",
  urgent: "agora mesmo, já ?!, agora ?!, imediatamente, de uma vez, exijo",
  formal:
    "prezad*, exm[oa]s?, excelentíssim*, atenciosamente, cumprimentos, venho por este meio, por meio desta, vossa, solicito",
  casual: "kkk+, (?:rs)+, valeu, vc, blz, pfv?, e aí, mano, beleza$, merda, porra",
  familiar: "tu, te, ti, teus?, tuas?, contigo, tens, podes, queres, sabes, achas, gostas, sabias, vais",
  respectful: "[oa] senhora?",
  good: "adoro, adorei, amei, ótim[oa], excelente, perfeito, maravilhos*, fantástic*, incrível, satisfeit[oa], contente, feliz, bom trabalho, muito bom, gostei, parabéns",
  bad: `terrível, horrível, péssim*, odeio, detest*, inútil, dece(?:p)?cion*, desiludid*, frustra*, fart[oa], irritad*, furios*, chatead*, raiva, inaceitável,
    absurdo, vergonha, ridícul*, pior, insatisfeit*, não gosto, muito (?:ruim|mau), triste`,
  not: "não, nunca, nada, pouco",
  agrees:
    "^(?:sim|claro|exato|exatamente|certo|isso mesmo|com certeza|ok|combinado)$, (?<!não )concordo, te(?:m|ns) (?:toda a )?razão, boa ideia, estou de acordo",
  disagrees:
    "^não$, não concordo, discordo, est* (?:errad|enganad)*, não é (?:verdade|isso|assim), acho que não, de jeito nenhum, nem pensar",
  complains: `reclama*, queixa, inaceitável, não funciona*, ainda não, até agora n*, (?:esperando|à espera) há, cobra* duas vezes, ninguém (?:me )?(?:responde|atende),
    (?:chegou|veio) (?:quebrad|partid|danificad)*, absurdo, terceira vez`,
  offers: "posso (?:te |lhe )?ajud*, (?:recomendo|sugiro), queres? que eu, espero (?:que|ter) ajud*, com prazer",
};
