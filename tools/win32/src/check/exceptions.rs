//! What the checks find, and `exceptions.txt`, which answers some of it from the documentation.

use std::collections::{BTreeMap, BTreeSet};

use super::declaration::Declaration;
use crate::{Result, repository};

/// Each form and pointer size may find the same thing, which is kept once.
#[derive(Default)]
pub struct Findings {
    /// No exception can excuse these.
    faults: BTreeSet<String>,
    /// What we claim and Microsoft's data does not confirm, and what that says instead.
    doubts: BTreeMap<String, String>,
}

/// The claims of `exceptions.txt`. One or more are followed by their indented reason.
pub fn claims(list: &str) -> Result<Vec<&str>> {
    let mut claims = Vec::new();
    for paragraph in list.split("\n\n") {
        let (reason, listed): (Vec<_>, Vec<_>) =
            repository::entries(paragraph).partition(|line| line.starts_with(' '));
        if let (Some(claim), []) = (listed.first(), &reason[..]) {
            return Err(format!("exceptions.txt gives no reason for `{claim}`").into());
        }
        claims.extend(listed);
    }
    Ok(claims)
}

impl Findings {
    pub fn fault(&mut self, message: String) {
        self.faults.insert(message);
    }

    /// An exception repeats the claim, so that it stops applying when the declaration changes.
    pub fn doubt(
        &mut self,
        declaration: &Declaration,
        parameter: &str,
        claim: &str,
        instead: String,
    ) {
        self.doubts.insert(format!("{} {parameter}: {claim}", declaration.c_name()), instead);
    }

    /// The faults, the doubts that have no exception, and the exceptions that have no doubt.
    pub fn failures(self, excepted: &[&str]) -> Vec<String> {
        let mut failures = Vec::from_iter(self.faults);
        for (claim, instead) in &self.doubts {
            if !excepted.contains(&claim.as_str()) {
                failures.push(format!("`{claim}`, but {instead}"));
            }
        }
        for claim in excepted.iter().filter(|claim| !self.doubts.contains_key(**claim)) {
            failures.push(format!("the exception `{claim}` is not needed"));
        }
        failures
    }
}
