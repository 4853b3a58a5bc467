import { expect, test } from "vitest";
import { findPersonalData } from "./find-personal-data.js";

const found = (text) => findPersonalData(text).map(({ kind, start, end }) => [kind, text.slice(start, end)]);

// The datum is in brackets. All are invented, or are published as examples.
test.each([
  ["email", "😀 write to `[ana@example.org]`"],
  ["phone", "Call me on [+44 20 7946 0958]."],
  ["phone", "mi teléfono es [612 345 678]"],
  ["phone", "Мой номер [8 (912) 345-67-89]"],
  ["phone", "手机[１３８００１３８０００]"],
  ["payment_card", "[4111 1111 1111 1111] 12/27"],
  ["payment_card", "卡号[5555555555554444]被扣款"],
  ["payment_card", "amex [3782 822463 10005]"],
  ["payment_card", "my card is [4111-1111-1111-1112]"],
  ["iban", "Send it to [DE89 3704 0044 0532 0130 00] now"],
  ["iban", "[BE68 5390 0754 7034] then call"],
  ["iban", "[GB82WEST12345698765432]"],
  ["national_id", "It is [078-05-1120]"],
  ["national_id", "我是[11010519491231002X]"],
  ["national_id", "字號[A123456789]"],
  ["national_id", "soy [12345678Z]"],
  ["national_id", "[2 55 08 14 168 025 38]"],
  ["national_id", "[529.982.247-25]"],
  ["national_id", "[112-233-445 95]"],
  ["national_id", "[900101-1234567]입니다"],
  ["national_id", "My passport number is [X1234567]."],
  ["national_id", "マイナンバーは[1234 5678 9012]です"],
  ["address", "Ship it to [221B Baker Street, Flat 2] please"],
  ["address", "I live at [14 Maple Drive]"],
  ["address", "Ich wohne in der [Hauptstraße 12, 10115] Berlin"],
  ["address", "J'habite au [8 rue des Lilas, 75011] Paris"],
  ["address", "Vivo en la [calle Mayor 15], Madrid"],
  ["address", "Moro na [Rua das Flores, 120]"],
  ["address", "Адрес: [ул. Ленина, д. 5, кв. 12]"],
  ["address", "地址：[北京市朝阳区建国路88号]"],
  ["address", "住所は[東京都渋谷区神南1-2-3]です"],
  ["address", "주소는 [서울시 강남구 테헤란로 152]입니다"],
  ["date_of_birth", "I was born on [March 3rd, 1985]"],
  ["date_of_birth", "DOB: [04/12/1990]"],
  ["date_of_birth", "Ich bin am [3. Mai 1979] geboren"],
  ["date_of_birth", "我的生日是[1992年7月8日]"],
  ["credential", "my password is [Tr0ub4dor&3]."],
  ["credential", "The password for my account is [hunter2] and it fails"],
  ["credential", "user: bob password: [swordfish]"],
  ["credential", "密码是[abc12345]，登不上"],
  ["credential", "Mein Passwort lautet [Sommer2024!]"],
  ["credential", "my PIN is [4821]"],
  ["credential", "postgres://app:[s3cret]@db.example.org/app"],
  ["credential", `why does [sk-${"aB3".repeat(8)}] fail`],
])("%s in %s", (kind, marked) => {
  expect(found(marked.replace(/[[\]]/g, ""))).toEqual([[kind, /\[(.+)\]/.exec(marked)![1]]]);
});

test.each([
  "My password is wrong and I forgot my PIN",
  "The password is not working since 2024",
  "忘记密码了怎么办",
  "Order number 4111111111111111 is late",
  "订单号13800138000还没到",
  "It says 4111 1111 1111 1112",
  "DE89370400440532013001",
  "12345678A",
  "My passport expires on 2027-03-01",
  "The card ending in 4242",
  "It is a 10 minute drive down the road",
  "I need a 2 TB Hard Drive",
  "Einstein was born on 14 March 1879",
  "The birthday party is on 12 May 2026",
  "Call me on 2026-03-10",
])("nothing in %s", (text) => {
  expect(found(text)).toEqual([]);
});

test("several come in order, and none inside another", () => {
  expect(found("a@b.org, SSN 078-05-1120, card 4111 1111 1111 1111, cvv 123").map(([kind]) => kind)).toEqual([
    "email",
    "national_id",
    "payment_card",
    "payment_card",
  ]);
});
