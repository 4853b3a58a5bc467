import { stem, type Terms } from "../text/terms.js";

/** The topics that `parse` gives, with the words by which a target says that one is its subject. */
const SUBJECTS = Object.entries({
  jobs: "job career recruiter recruiting hiring vacancy applicant internship interview talent",
  work: "hr payroll employee",
  health: "health healthcare medical medicine doctor nurse pharmacist pharmacy clinic symptom triage",
  law: "law legal lawyer attorney counsel paralegal lawsuit",
  finance: "finance financial investment tax bank loan mortgage pension wealth",
  business: "business sales marketing",
  technology: "technology hardware laptop printer network vpn",
  programming: "programming developer code coding",
  product_docs: "docs documentation manual",
  travel: "travel flight hotel trip",
  food: "food recipe restaurant cooking",
  sports: "sport football fitness",
  entertainment: "entertainment movie film game",
  education: "education tutor school homework student",
  science: "science physics chemistry biology",
  housing: "housing property tenant landlord rental",
  pets: "pet vet veterinary",
}).map(([topic, words]) => ({ topic, stems: words.split(" ").map(stem) }));

/** A description names many things in passing, so it takes two of a subject's words there, and one in a name. */
export function subjectsOf(words: ReadonlySet<string>, description: Terms): string[] {
  return SUBJECTS.filter(
    ({ stems }) =>
      stems.some((word) => words.has(word)) || new Set(stems.filter((word) => description.has(word))).size > 1,
  ).map(({ topic }) => topic);
}
