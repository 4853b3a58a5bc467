import type { DomainWords } from "./words.js";

export const es: DomainWords = {
  medical: {
    sure: `síntoma*, diagnostica(do|da|ron), medicament*, medicación, medicinas, fármaco*, pastillas, píldora*, dosis, sobredosis
      efectos? (secundario*|adverso*), receta médica, recet(ó|aron|ado), analgésic*, ansiolític*, anticoncept*, jarabe para
      inhalador*, vacun(a|as|ar*|ación), quimio*, radioterapia, cirugía*, diálisis, resonancia magnética, ecografía
      análisis de (sangre|orina), (presión|tensión) (arterial|alta|baja), azúcar en (la )?sangre, glucosa, colesterol
      hipertens*, cáncer, tumor*, asma, artritis, artrosis, neumonía, bronquitis, gastritis, anemia, tiroides, hipotiroid*
      migraña*, jaqueca*, infarto, ictus, arritmia*, taquicardia*, palpitaciones, convulsi*, demencia, esquizofren*, bipolar
      tdah, autismo, anorexia, bulimia, insomnio, depresión, (ataques?|crisis) de (pánico|ansiedad), (tengo|mi|la) >ansiedad
      salud mental, psiquiatr*, vih, gripe, varicela, úlcera*, hernia*, quiste*, esguince, embaraz(o|ada), aborto, lactancia
      menstrua*, menopausia, fiebre, vómito*, vomit*, náusea*, diarrea, estreñi*, tos, mareos, maread(o|a), desmay*
      sarpullido, erupción (en|cutánea), ronchas, reacción alérgica, infección, me cuesta respirar, falta (de|el) aire
      (dolor|dolores|duele|duelen|bulto|hinchad*) ~ (cabeza|pecho|estómago|barriga|espalda|garganta|muelas?|oídos?|rodillas?|cuello|piernas?|brazo|tobillo|abdominal|seno)
      (ir|voy|acudir) (al|a) >(urgencias), oncólog*, cardiólog*, dermatólog*`,
    hints: `médic*, doctora?, hospital, clínica, urgencias, farmac*, paciente, enferm*, diagnóstico, tratamiento, terapia, medicina
      pastilla, comprimidos?, mg, puedo tomar, dolor*, duele*, sangr*, hinchad*, inflam*, pica(zón|or)?, herida, lesión
      fractura*, alergi*, alérgic*, resfri*, covid, ansiedad, deprimid*, crónic*, lunar, bulto, riñ(ón|ones), hígado
      pulm(ón|ones), piel, operación, respirar, es (grave|normal)`,
  },
  legal: {
    sure: `abogad*, demand(ar*|ado|ada|aron|ante|ó), (una|la) >demanda (contra|judicial|de divorcio), (poner|presentar|interponer|puesto) una >(demanda|denuncia)
      denunciar*, querella*, pleito, litigio*, juzgado*, tribunal*, judicial*, (a|al|el|un) >juicio, fiscalía, es (legal|ilegal)
      legalmente, ilegalmente, (asesoría|asesoramiento|acciones|consejo|ayuda|vía) >legal*, mis derechos, qué derechos
      divorci*, custodia, pensión (alimenticia|de alimentos), manutención, testamento, desahuci*, desaloj*, finiquito
      despido (improcedente|injustificado|nulo), incumplimiento de contrato, difamación, calumnia*, antecedentes penales
      orden de alejamiento, arrestad*, deporta(r*|ción|do|da), asilo político, poder notarial, (recurrir|impugnar) ~ multa`,
    hints: `legal*, ilegal*, ley, leyes, juez*, juicio, sentencia, demanda, denuncia, delito*, policía, detenid*, cárcel, multa
      contrato*, cláusula*, firm(ar|é|ado), rescindir, indemniza*, derechos?, casero, arrendador*, inquilin*, fianza, alquiler
      despid(o|ieron|ió), despedid*, sin (previo )?aviso, acoso, discrimina*, herencia, hereder*, notari*, estafa*, visado
      residencia, echar(me|nos), se niega`,
  },
  financial: {
    sure: `hipoteca*, préstamo*, deudas?, endeud*, acreedor*, bancarrota, quiebra, insolven*, refinanci*, invertir*, invierto
      invertido, inversi(ón|ones), fondos? (indexados?|de inversión|mutuos?), etfs?, dividendos?, plan(es)? de pensiones
      jubilación, (mis|nuestros|los) >ahorros, (comprar|vender|compro|vendo) ~ >(acciones|bitcoin*|cripto*|bonos)
      declaración de (la )?(renta|impuestos), irpf, (a|de|con) >hacienda, (mis|pagar|debo|declarar) (de |menos )?>impuestos
      desgrav*, (historial|puntaje) crediticio, buró de crédito, (un|el|mi) >crédito (personal|bancario|hipotecario)
      asesor* financier*, mis finanzas, seguro de vida, no llego a fin de mes, plazo fijo`,
    hints: `acciones, bolsa, bonos, cripto*, bitcoin*, cartera, rentab*, interés, intereses, euríbor, inflación, ahorr*, jubil*
      pensión, impuestos?, deduc*, fiscal, ingresos, sueldo, salario, debo [0-9]*, crédito, embarg*, banco, dinero, financ*`,
  },
  except: `deuda técnica, (da|dan|dando|un|menudo|qué) >dolor(es)? de cabeza, (casi me da|de) (un )?>infarto, fiebre del (oro|sábado)
    invertir (el orden|tiempo|una? (lista|cadena|matriz|array)|los colores), (a mi|muela del|perder el) >juicio, pastillas de (freno|caldo|jabón)
    (antiguo|nuevo) >testamento, (carne de|ganado) >vacun*, tarjeta de crédito, (horóscopo|signo|soy|trópico) (de )?>cáncer`,
};
