/** @jsxRuntime automatic */
/** @jsxImportSource react */
/** @jsxImportSourceTypes @types/react */
/// <reference lib="dom" />
// A sign-up form with react-hook-form. Add ?lang=de to its address for German.
// npx esbuild examples/signup_form/main.tsx --bundle --servedir=examples/signup_form --outdir=examples/signup_form --serve=127.0.0.1:8000
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
// @ts-types="@types/react-dom/client"
import { createRoot } from "react-dom/client";
import { useForm } from "react-hook-form";
import { VALIDATORS } from "./validators.ts";

const language = new URLSearchParams(location.search).get("lang") === "de"
  ? "de"
  : "en";
const text = {
  en: {
    email: "Email",
    password: "Password",
    confirm: "Repeat the password",
    terms: "I accept the terms",
    submit: "Sign up",
    done: "Welcome",
  },
  de: {
    email: "E-Mail",
    password: "Passwort",
    confirm: "Passwort wiederholen",
    terms: "Ich akzeptiere die Bedingungen",
    submit: "Registrieren",
    done: "Willkommen",
  },
}[language];
const FIELDS = [["email", "email"], ["password", "password"], [
  "confirm",
  "password",
], ["terms", "checkbox"]] as const;

function Signup() {
  const {
    register,
    handleSubmit,
    getValues,
    formState: { errors, isSubmitSuccessful },
  } = useForm({
    resolver: standardSchemaResolver(VALIDATORS[language]),
  });
  if (isSubmitSuccessful) return <h1>{text.done}, {getValues("email")}</h1>;
  return (
    <form lang={language} noValidate onSubmit={handleSubmit(() => {})}>
      {FIELDS.map(([name, type]) => (
        <p key={name}>
          <label>
            {text[name]}
            <input
              type={type}
              aria-invalid={!!errors[name]}
              aria-describedby={name + "-error"}
              {...register(name, {
                deps: name === "password" ? "confirm" : [],
              })}
            />
          </label>
          <small id={name + "-error"} role="alert">
            {errors[name]?.message}
          </small>
        </p>
      ))}
      <button type="submit">{text.submit}</button>
    </form>
  );
}

createRoot(document.querySelector("main")!).render(<Signup />);
