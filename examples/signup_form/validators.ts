import { is } from "@proven/is";
import { toValidator } from "@proven/is/schema";
import { plainEnglish, wordingOf } from "@proven/is/wording";

const isFields = is.ObjectOf({
  email: is.EmailOf({}),
  password: is.StringOf({ minLength: 8 }),
  confirm: is.String,
  terms: is.True,
});

// A refinement runs only on what has passed its guard, so this one asks for little.
const isPair = is.ObjectOf({ password: is.String, confirm: is.String });

function signupWith(message: string) {
  return is.IntersectionOf([
    isFields,
    is.Refine(isPair, ({ password, confirm }) => password === confirm, {
      path: ["confirm"],
      message,
    }),
  ]);
}

const german = wordingOf({
  email: "Keine gültige E-Mail-Adresse",
  min_length: ({ limit }) => `Mindestens ${limit} Zeichen`,
  one_of: "Bitte zustimmen",
});

export const VALIDATORS = {
  en: toValidator(signupWith("Must match the password"), {
    wording: plainEnglish,
  }),
  de: toValidator(signupWith("Die Passwörter sind verschieden"), {
    wording: german,
  }),
};
