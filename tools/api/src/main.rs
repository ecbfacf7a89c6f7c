//! Takes rustdoc's JSON for a released crate and for its successor, and fails if an item of the
//! first is missing from the second or reads differently there. `.ci/api` runs it.

use std::collections::BTreeSet;
use std::env;
use std::error::Error;

use public_api::tokens::Token;
use public_api::{Builder, PublicItem};

fn main() -> Result<(), Box<dyn Error>> {
    let paths: Vec<String> = env::args().skip(1).collect();
    let [released, current] = &paths[..] else {
        return Err("usage: tchar-api RELEASED.json CURRENT.json".into());
    };
    let released = items(released)?;
    let current = items(current)?;
    let lost: Vec<_> = released.difference(&current).collect();
    for item in &lost {
        println!("gone or changed: {item}");
    }
    println!("{} of {} released items are kept", released.len() - lost.len(), released.len());
    if lost.is_empty() && !released.is_empty() {
        Ok(())
    } else {
        Err("the release is not kept".into())
    }
}

fn items(path: &str) -> Result<BTreeSet<String>, Box<dyn Error>> {
    let api = Builder::from_rustdoc_json(path).omit_blanket_impls(true).build()?;
    Ok(api.items().map(signature).map(without_self).collect())
}

/// The item without the runtime's modules, which are private, so that a type may move among them.
fn signature(item: &PublicItem) -> String {
    const RUNTIME: &str = "tchar_runtime::";
    let text: String = item.tokens().map(Token::text).collect();
    let is_module =
        |name: &str| name.chars().all(|letter| matches!(letter, 'a'..='z' | '0'..='9' | '_'));
    let without_modules = |mut path| {
        while let Some((_, rest)) = str::split_once(path, "::").filter(|(name, _)| is_module(name))
        {
            path = rest;
        }
        path
    };
    text.split(RUNTIME).map(without_modules).collect::<Vec<_>>().join(RUNTIME)
}

/// A method with `Self` spelt out, as a derived one has it.
fn without_self(item: String) -> String {
    let path = item.split_once("fn ").and_then(|(_, rest)| rest.split_once('('));
    match path.and_then(|(path, _)| path.rsplit_once("::")) {
        Some((owner, _)) => item.replace("Self", owner),
        None => item,
    }
}
