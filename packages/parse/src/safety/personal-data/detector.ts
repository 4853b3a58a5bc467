export type PersonalDataKind =
  "email" | "phone" | "payment_card" | "iban" | "national_id" | "address" | "date_of_birth" | "credential";

/** One way to recognise personal data. */
export interface Detector {
  kind: PersonalDataKind;
  /** Something that every match holds, and that is much cheaper to look for. */
  needs: RegExp;
  /** Global, and bounded so that the search is linear. The datum is its group `value`, which ends it, or else all of it. */
  find: RegExp;
  /** The part of a datum to keep, from its start; empty to drop it. `before` is the text that leads up to it. */
  refine?: (value: string, before: string) => string;
}

export const digitsOf = (value: string): string => value.replace(/\D/g, "");

const REFERENCE =
  /(?:order|tracking|invoice|ticket|reference|\bref|serial|imei|isbn|parcel|pedido|factura|fatura|commande|facture|colis|bestell|rechnung|sendung|заказ|订单|訂單|单号|單號|注文|追跡|주문|송장)[a-zа-я]{0,8}[ .]?(?:number|no|nr|id|n[º°]|n[uú]m[eé]ro|号码|號碼|编号|編號|番号|번호|[号號])?[ .]?(?:is|was|es|est|ist|é|[是为為は]|[는은])?[ :#№]{0,3}$/i;

/** Whether the words before a number say that it is that of an order, a parcel or the like. */
export const isReference = (before: string): boolean => REFERENCE.test(before);

/** A `refine` that keeps the values that pass a test, unless they are references. */
export function when(test: (value: string) => boolean): NonNullable<Detector["refine"]> {
  return (value, before) => (test(value) && !isReference(before) ? value : "");
}
