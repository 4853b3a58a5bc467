/** Quoted text, a quoted name, a comment, a dollar-quoted body, or a placeholder. */
const TOKEN = /'[^']*'?|"[^"]*"?|--.*|\/\*[\s\S]*?(?:\*\/|$)|(\$(?:[A-Za-z_]\w*)?\$)[\s\S]*?(?:\1|$)|\?(\d*)/g;

/** Turns `?` and `?2` into `$1` and `$2`, numbered as SQLite numbers them. */
export function numberPlaceholders(sql: string): string {
  let highest = 0;
  return sql.replace(TOKEN, (token, _tag, digits: string | undefined) => {
    if (digits === undefined) return token;
    const number = digits ? Number(digits) : highest + 1;
    highest = Math.max(highest, number);
    return `$${number}`;
  });
}
