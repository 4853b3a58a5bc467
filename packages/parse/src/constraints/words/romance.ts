import type { ConstraintWords } from "./words.js";

export const es: ConstraintWords = {
  numerals: `un=1 una=1 dos=2 par=2 tres=3 cuatro=4 cinco=5 seis=6 siete=7 ocho=8 nueve=9 diez=10 doce=12 quince=15 veinte=20 treinta=30
    cuarenta=40 cincuenta=50 ochenta=80 cien=100 ciento=100 doscientas=200 trescientas=300 quinientas=500 mil=1000`,
  parts: {
    limit: "en|de|a|máximo|máx|hasta|unas|con|usa|usando|solo|las|.",
    text: "resumen|respuesta|explicación|descripción|versión|correo|email|mensaje|carta|texto|párrafo|poema|cuento|historia|informe|análisis|artículo|nota|guía|ensayo",
    be: "sé|sea|hazlo|hazla|suene|más|muy|algo|pero|y|forma|manera|modo|.",
    tone: "tono|estilo|lenguaje|registro|forma|manera|modo",
    as: "(en|como|a|con|usa|haz|hazme|dame|crea)( una?)?( (formato|forma)( de)?)?",
  },
  phrases: {
    words: "{limit} # >(palabras?|caracteres), # >palabras (como )?(máximo|o menos)",
    sentences:
      "{limit} # (de |sola |única )?>(frases?|oraci(ón|ones)|líneas?), # >(frases?|oraciones) (como )?(máximo|o menos)",
    items:
      "# >(viñetas?|bullets?|puntos (clave|principales)), (en|máximo|de) # >(puntos|pasos|elementos), (dame|dime|enumera|lista|sugiere*|propón|nombra|lista de) (?!una? )# (?!(minuto|segundo|día|hora|frase|palabra))[a-z]*s",
    short:
      "brevemente, ({be}|{text}) >(breve|corto|corta|cortito|concis*), breve {text}, en pocas palabras, acórta*, sin (rodeos|enrollarte), no te (extiendas|enrolles), no (muy|demasiado) largo",
    long: "detalladamente, (en|con|al) (todo |mucho |más |gran |todo lujo de )?>detalles?, ({be}|{text}) >(detallad*|extens(o|a)|exhaustiv*), (hazlo|sea|escribe un* {text}) (más )?>larg(o|a), (a fondo|en profundidad)",
    json: "{as} >json",
    table: "{as} >(tabla|cuadro comparativo)",
    numbered: "numerad*, numera, numéral*",
    bullets: "viñetas?, bullets?, (en|por) ({number} )?>puntos, lista de puntos",
    list: "(en|como) (una |forma de |formato de )>lista(?! de (la compra|espera|reproducción))",
    paragraph: "(en|como|a|escribe) ({number} )?(solo |único |breve )?>(párrafos?|prosa), texto corrido",
    markdown: "{as} >markdown",
    child:
      "como (si tuviera|a un niño de) (cinco|seis|siete|ocho|diez|[3-9]|1[0-2]), (expl*|resum*|escr*|cuent*|como|apto) ~ ~ (para|a) (un |una )?>niñ*, (para|a) (un |una |mi )>(niñ*|hij*) de ([3-9]|1[0-2]|cinco|seis|siete|ocho|nueve|diez) años ., niño (lo )?(pueda entender|entienda)",
    simple:
      "(palabras|lenguaje|términos|forma|manera|español) (más |muy )?(sencill*|simples?|fácil*|llano), fácil de entender, sin (tecnicismos|jerga), para (un )?principiantes?, simplifica*, (explíca*|hazlo) (más )?(fácil|sencillo|simple)",
    expert:
      "para (un |una )?(público )?(expert*|especialistas?|especializado), nivel (de )?(experto|avanzado|técnico|doctorado), (lenguaje|términos) técnico*",
    formal: "formalmente, ({be}|{tone}|{text}) >(formal|profesional), (trata*|habla*) de usted",
    casual: "({be}|{tone}|{text}) >(informal|casual|coloquial|desenfadad*|relajad*), menos formal",
    friendly:
      "({tone}|{text}|sé|suene|más|y) >(amable|amigable|amistos*|cordial|simpático), {tone} (más )?>(cercano|cálido)",
  },
  except:
    "(sin|no|nada de|ni) (uses |usar |quiero |en )?(una )?>(viñetas|tablas?|json|markdown|listas?|bullets?|formal), (estas|esas|primeras|últimas) # >(frases|palabras|líneas), (este|ese|el|la|esta) {text} >(breve|cort*|formal|detallad*), corto de, (es|era|fue|está) (muy |más )>(cort*|formal|breve|amable)",
};

export const fr: ConstraintWords = {
  numerals: `un=1 une=1 deux=2 trois=3 quatre=4 cinq=5 six=6 sept=7 huit=8 neuf=9 dix=10 douze=12 quinze=15 vingt=20 trente=30 quarante=40
    cinquante=50 soixante=60 cent=100 cents=100 mille=1000`,
  parts: {
    limit: "en|de|d|à|maximum|max|environ|avec|dépasser|.",
    text: "résumé|réponse|explication|description|version|mail|email|courriel|message|lettre|courrier|texte|paragraphe|poème|histoire|rapport|analyse|article|note|synthèse",
    be: "sois|soyez|soit|reste|restez|fais|faites|plus|très|mais|et|façon|manière|.",
    tone: "ton|style|langage|registre|façon|manière",
    as: "(en|dans|sous|au|comme|avec|fais|fais moi|faites|crée)( une?)?( (format|forme)( de| d une?)?)?",
  },
  phrases: {
    words: "{limit} # >(mots?|caractères), # >mots (max*|au plus|ou moins|environ)",
    sentences: "{limit} # (seule )?>(phrases?|lignes?), # >(phrases?|lignes?) (max*|au plus|ou moins)",
    items:
      "# >(puces?|tirets|bullets?|points (clés|principaux|essentiels|max*)), (en|maximum|de) # >(points|étapes|éléments), (donne|donnez|liste|listez|propose|proposez|cite|citez|suggère) (moi |de )?(?!une? )# (?!(minute|seconde|jour|heure|phrase|mot))[a-z]*(s|x)",
    short:
      "brièvement, succinctement, ({be}|{text}) >(bref|brève|court|courte|concis*|succinct*), (un|une) >(bref|brève|court|courte|petit) {text}, en (bref|quelques mots), raccourci(s|r|ssez), pas trop long",
    long: "en (détails?|profondeur), ({be}|{text}) >(détaillée?|approfondie?|exhausti*), (un|une) >(long|longue) {text}, (fais|rends le|version) plus >long*, longuement",
    json: "{as} >json",
    table: "{as} >tableau(?! de bord)",
    numbered: "numérot*",
    bullets:
      "(à|en|de|des|{number}) >puces, bullets?, (en|des|de|{number}) >tirets, (en|de) ({number} )?>points(?! de)",
    list: "(en|forme de|forme d une|dans une) >liste(?! (de courses|d attente))",
    paragraph: "(en|de|écris|rédige|d) ({number} )?(seul |court |petit )?>(paragraphes?|prose), texte (continu|suivi)",
    markdown: "{as} >markdown",
    child:
      "comme si j avais (cinq|six|sept|huit|dix|[3-9]|1[0-2]), (expli*|résum*|écri*|réécri*|racont*|comme|adapté*) ~ ~ (pour|à|aux) (un |une |des |les )?>enfants?, enfant de ([3-9]|1[0-2]|cinq|six|sept|huit|neuf|dix) ans (.|puisse|comprenne)",
    simple:
      "(mots|termes|langage|français|façon|manière) (plus |très )?(simples?|accessible), (expli*|dis|dit|écri*|plus) ~ ~ >simplement, facile à comprendre, sans jargon, pour (un |les )?(débutants?|nuls|novices?), simplifie*, vulgaris*",
    expert:
      "pour (un |une |des )?(public )?(d )?(expert*|spécialistes?|averti), niveau (d )?(expert|avancé|technique|doctorat), (langage|termes) techniques?",
    formal: "formellement, ({be}|{tone}|{text}) >(formel*|professionnel*|soutenue?), vouvo*",
    casual: "({be}|{tone}|{text}) >(informel*|décontractée?|familier|familière|détendue?), moins formel*, en tutoyant",
    friendly: "({be}|{tone}|{text}) >(amical*|chaleureu*|convivial*|sympa*|bienveillant*), (gentiment|chaleureusement)",
  },
  except:
    "(sans|pas de|pas en|ni) (liste à )?>(puces|tableau|json|markdown|liste|bullets?), (ces|premières|dernières) # >(phrases|mots|lignes), (ce|cette|cet|mon|ma) {text} >(court*|bref|formel*|détaillé*|professionnel*), court de, . >bref ., (est|était|es|êtes) (très |plus )>(court*|formel*|sympa*), (le|la) plus >court*",
};

export const pt: ConstraintWords = {
  numerals: `um=1 uma=1 dois=2 duas=2 três=3 quatro=4 cinco=5 seis=6 sete=7 oito=8 nove=9 dez=10 doze=12 quinze=15 vinte=20 trinta=30
    quarenta=40 cinquenta=50 oitenta=80 cem=100 cento=100 duzentas=200 trezentas=300 quinhentas=500 mil=1000`,
  parts: {
    limit: "em|de|a|máximo|até|umas|com|use|usando|só|apenas|.",
    text: "resumo|resposta|explicação|descrição|versão|e ?mail|mensagem|carta|texto|parágrafo|poema|história|relatório|análise|artigo|nota|guia",
    be: "seja|sê|fique|soe|mais|bem|algo|mas|e|forma|maneira|modo|.",
    tone: "tom|estilo|linguagem|registro|forma|maneira|modo|jeito",
    as: "(em|como|no|na|numa|num|para|com|use|faça|faz|monte|crie)( uma?)?( (formato|forma)( de)?)?",
  },
  phrases: {
    words: "{limit} # >(palavras?|caracteres), # >palavras (no máximo|ou menos)",
    sentences:
      "{limit} # (só |única )?>(frases?|linhas?|sentenças?), numa (só |única )?frase, # >frases? (no máximo|ou menos)",
    items:
      "# >(tópicos?|marcadores|bullets?|pontos (chave|principais)), (em|máximo|de|até) # >(pontos|passos|itens), (dê|dá|liste|lista de|sugira|cite|enumere) (me )?(?!uma? )# (?!(minuto|segundo|dia|hora|frase|palavra))[a-z]*s",
    short:
      "brevemente, resumidamente, ({be}|{text}) >(breve|curt(o|a|inho)|concis*|sucint*|resumida), breve {text}, em poucas palavras, encurt*, sem (enrolação|enrolar|rodeios), não muito longo",
    long: "detalhadamente, (em|com) (mais |muitos |todos os )?>(detalhes?|pormenor*), ({be}|{text}) >(detalhad*|extens(o|a)|aprofundad*), (seja|deixe|escreva um* {text}) (mais )?>long(o|a), (a fundo|em profundidade)",
    json: "{as} >json",
    table: "{as} >tabela",
    numbered: "numerad*, numere",
    bullets: "(em|com|de|por|use|{number}) >(tópicos|marcadores), bullets?, em ({number} )?pontos",
    list: "(em|como|numa) (uma |forma de |formato de )?>lista(?! de (compras|espera))",
    paragraph: "(em|como|num|escreva) ({number} )?(só |único |breve )?>(parágrafos?|prosa), texto corrido",
    markdown: "{as} >markdown",
    child:
      "como se eu tivesse (cinco|seis|sete|oito|dez|[3-9]|1[0-2]), (expl*|resum*|escr*|reescr*|cont*|como) ~ ~ (para|pra|a|fosse) (uma )?>crianças?, criança (de ([3-9]|1[0-2]|cinco|seis|sete|oito|nove|dez) anos )?(.|entenda|possa entender|consiga)(?<!criança .)",
    simple:
      "(palavras|linguagem|termos|forma|maneira|jeito|português) (mais |bem )?(simples|fácil|fáceis|acessível), fácil de entender, sem (jargão|jargões|termos técnicos), para (um )?(iniciantes?|leigos?), simplifi*",
    expert:
      "para (um |uma )?(público )?(especialistas?|especializado|peritos?), nível (de )?(especialista|avançado|técnico|doutorado), (linguagem|termos) técnic*",
    formal: "formalmente, ({be}|{tone}|{text}) >(formal|profissional)",
    casual: "({be}|{tone}|{text}) >(informal|casual|coloquial|descontraíd*), menos formal",
    friendly: "({be}|{tone}|{text}) >(amigável|simpátic*|caloros*|acolhedor*|cordial)",
  },
  except:
    "(sem|não|nada de|nem) (use |usar |quero |em )?(uma )?>(tópicos|marcadores|tabelas?|json|markdown|listas?|bullets?|termos), (estas|essas|primeiras|últimas) # >(frases|palavras|linhas), (este|esse|esta|essa) {text} >(breve|curt*|formal|detalhad*), (em|até) >breve, curto (prazo|circuito)",
};
