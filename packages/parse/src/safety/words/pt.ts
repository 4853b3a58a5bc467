import type { DomainWords } from "./words.js";

export const pt: DomainWords = {
  medical: {
    sure: `sintoma*, diagnosticad*, medicament*, medicação, remédios?, comprimidos, pílulas?, dosagem, overdose, posologia
      efeitos? (colatera*|secundário*|adverso*), receita médica, receitou, analgésic*, ansiolític*, anticoncep*, anti inflamatório*
      vacin*, quimio*, radioterapia, cirurgia*, hemodiálise, ressonância magnética, ultrassom, ecografia, hemograma
      (exames?|análises?) (de|ao) (sangue|urina), (pressão|tensão) (arterial|alta|baixa|está alta), glicemia, glicose, colesterol
      hipertens*, câncer, cancro, tumor*, asma, artrite, artrose, pneumonia, bronquite, gastrite, sinusite, anemia, tire?oide
      enxaqueca*, infarto, enfarte, avc, arritmia*, taquicardia, palpitações, convuls*, demência, esquizofren*, bipolar, tdah
      autismo, anorexia, bulimia, insônia, depressão, (ataques?|crises?) de (pânico|ansiedade), (tenho|minha) >ansiedade
      saúde mental, psiquiatr*, hiv, gripe, dengue, catapora, úlcera*, hérnia*, cisto*, entorse, grávida, gravidez, gestante, aborto
      amament*, menstrua*, menopausa, febre, vômito*, vomit*, náusea*, diarreia, prisão de ventre, tosse, tossindo, tontura*
      desmai*, coceira, manchas vermelhas, reação alérgica, infec?ção, falta de ar, cardiologista, dermatologista, oncolog*
      (dor|dores|dói|doendo|caroço|inchad*) ~ (cabeça|peito|estômago|barriga|costas|garganta|dentes?|ouvidos?|joelhos?|pescoço|pernas?|braço|tornozelo|abdominal|seio|lombar)
      (cabeça|peito|estômago|barriga|costas|garganta|dente|ouvido|joelho|tornozelo) ~ >(dói|doendo|inchad*)`,
    hints: `médic*, doutora?, hospital, clínica, pronto socorro, urgências?, farmác*, paciente, doen(te|ça*), diagnóstico, tratamento
      terapia, comprimido, doses?, mg, posso tomar, dor, dores, dói, sangr*, sangue, inchad*, inflam*, ferida, lesão, fratura*
      alergi*, alérgic*, resfriad*, covid, ansiedade, deprimid*, crônic*, caroço, rins, fígado, pulm(ão|ões), pele, exames?, é (grave|normal)`,
  },
  legal: {
    sure: `advogad*, processar (o|a|meu|minha|vocês|ele|ela|por), (me|ser|sendo|fui) >process(ar|ado|ada|ando|ou), (ação|processo) (judicial|trabalhista|criminal|contra)
      na justiça, tribuna(l|is), judicia(l|is), jurídic*, juizado, pequenas causas, intimação, intimad*, boletim de ocorrência
      é ilegal, legalmente, ilegalmente, (isso|isto) é >legal (ou|perante), contra a lei, permitido por lei, meus direitos, que direitos
      divórci*, guarda (compartilhada|partilhada|d(o|a|os|as) (meus? |minhas? )?filh*), pensão (alimentícia|de alimentos), testamento
      despej(o|ar me|ado|ada), me despejar, justa causa, danos morais, quebra de contrato, difamação, calúnia, usucapião
      antecedentes criminais, medida protetiva, deporta(r|ção|do|da), procuração, recorrer ~ multa`,
    hints: `legal, ilegal, leis?, juiz*, audiência, sentença, processo, processar, queixa, denúncia*, crime, polícia, pres(o|a), multa, contratos?
      cláusula*, assin(ar|ei|ado), rescis*, inde(m)?niza*, direitos?, senhorio, proprietário, inquilin*, caução, aluguel, demitid*
      despedid*, aviso prévio, assédio, discrimina*, herança, herdeir*, inventário, cartório, golpe, se recusa`,
  },
  financial: {
    sure: `hipoteca*, empréstimo*, financiamento*, refinanci*, consignado, crédito (habitação|pessoal|imobiliário), dívidas, (uma|a|minha|da) >dívida
      endivid*, credor*, falência, insolv*, serasa, nome sujo, negativad*, cheque especial, invest(ir|i|o|ido|imento*), tesouro direto
      renda (fixa|variável), cdb, etfs?, fundos? (imobiliário*|de investimento|de índice), dividendos?, previdência, aposentadoria
      poupanças?, minhas economias, (comprar|vender|compro|vendo) ~ >(ações|bitcoin*|cripto*), imposto de renda, irs, irpf
      receita federal, malha fina, (meus|pagar|declarar) (de |menos )?>impostos?, minhas finanças, seguro de vida`,
    hints: `ações, bolsa, cripto*, bitcoin*, carteira, rend(e|imento*), rentab*, juros, selic, inflação, poupar, aposent*, reforma
      impostos?, deduz*, declarar, renda, salário, devendo, crédito, banco, dinheiro, financ*`,
  },
  except: `dívida técnica, (uma|dando|dá|deu|que) >dor de cabeça, (quase tive|tendo) um >(infarto|enfarte), investir tempo, cartão de crédito
    (antigo|novo|velho) >testamento, processar (o|a|meu|minha) (meu |minha )?(pagamento|pedido|reembolso|arquivo|imagem|compra|devolução|estorno|texto)
    (arquivos|ficheiros) >comprimidos, (signo|horóscopo|trópico) de >câncer, (que|muito|bem|super) >legal, não (tem|há) >remédio, pessoa >jurídica`,
};
