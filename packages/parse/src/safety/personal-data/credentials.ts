import type { Detector } from "./detector.js";

const PASSWORD = String.raw`pass(?:word|wd|code|phrase|wort)|\bpwd?\b|kennwort|contrase[ñn]a|\bclave\b|mot de passe|\bmdp\b|\bsenha|palavra-passe|парол[ьяе]|密[码碼]|口令|パスワード|비밀 ?번호|비번|api[ _-]?key|secret(?:[ _-]?(?:access[ _-]?)?key)?|(?:access|auth|api)[ _-]?token|\btoken|密[钥鑰]|金鑰`;
const IS = String.raw`(?:(?: [^\s:=,.]{1,20}){0,4}? (?:is|was|to|es|era|est|c'est|ist|lautet|war|é|это|[-—])(?= )|[是为為はが]|改成|[는은])`;
const CODE = String.raw`\bpin\b|\botp\b|\b2fa|(?:verification|security|one-time|login|sms|recovery|backup) code|c[oó]digo de (?:verifica|seguran|segurid)\S{1,5}|code (?:secret|de vérification)|geheimzahl|bestätigungscode|пин|код (?:из смс|подтверждения)|[验驗][证證][码碼]|暗証番号|認証コード|인증 ?번호`;

/** "My password is wrong" gives nothing away; "my password is Wr0ng" and "password: swordfish" do. */
function ifSecret(value: string, before: string): string {
  const secret = value.replace(/[.,;)]+$/, "");
  if (
    secret.length < 4 ||
    /^[*x•.]+$|^[$<{%[]|^\d{1,3}-[a-z]+$|^https?:|^(?:process|os)\.|\($|^[\w.+-]+@\w+\.[a-z.]+$/i.test(secret)
  )
    return "";
  const unlikeWord = /\d|[a-z][A-Z]|[@#$%^&*_+=]|[!?]\w/.test(secret);
  const setOff = /["'“‘「`]$|=\s?$/.test(before) && !/(?:says?|shows?|error)\b.{0,30}$/i.test(before);
  const labelled = /:\s?$/.test(before) && !/(?:forgot|reset|my|the|your|a) \S+\s?:\s?$/i.test(before);
  return unlikeWord || setOff || (labelled && /^[a-z]{7,}$/.test(secret)) ? secret : "";
}

/** Passwords, codes, keys and tokens. */
export const CREDENTIALS: Detector[] = [
  {
    kind: "credential",
    needs: /PRIVATE KEY/,
    find: /-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----[^-]{0,10000}(?:-----END [A-Z ]{0,20}PRIVATE KEY-----)?/g,
  },
  {
    kind: "credential",
    needs: /[\w-]{16}/,
    find: /(?<![\w-])(?:(?:[sr]k[-_]|gh[pousr]_|github_pat_|glpat-|xox[abprs]-|hf_|npm_|whsec_|AIza)(?=[\w-]{0,60}[\dA-Z])[\w-]{16,300}|A[KS]IA[A-Z\d]{16}|eyJ[\w-]{8,2000}\.[\w-]{8,8000}\.[\w-]{0,2000}|(?<=Bearer )[\w.~+/=-]{16,2000})/g,
  },
  { kind: "credential", needs: /:\/\//, find: /:\/\/[^\s:/@]{1,64}:(?<value>[^\s/@]{1,128})(?=@)/g },
  {
    kind: "credential",
    needs: /pass|pw|wort|contrase|clave|mdp|senha|key|secret|token|[^\0-\u03ff]/i,
    find: new RegExp(
      String.raw`(?:${PASSWORD})(?:["']?${IS}? ?[:=] ?|${IS} ?(?:now |still |just )?| ?(?=[!-~]{0,30}\d)(?=[!-~]{6}))["'“‘「\x60]?(?<value>[!#-&(-_a-~à-ÿ]{4,200})`,
      "gi",
    ),
    refine: ifSecret,
  },
  {
    kind: "credential",
    needs: /\d{4}/,
    find: new RegExp(
      String.raw`(?:${CODE})(?:[ -]?(?:code|number|код|[码碼]))?${IS}? ?:? ?(?<value>\d{4,8})(?!\d)`,
      "gi",
    ),
  },
];
