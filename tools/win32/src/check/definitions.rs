//! The types and the numbers that the crate defines.

use std::collections::{HashMap, HashSet};

use quote::ToTokens;
use syn::{BinOp, Expr, ExprBinary, ExprLit, Item, Lit, Type};
use tchar_signature::types::{bare, optional, words};

use super::c_type::last_name;
use super::link::mentions;
use crate::Result;

/// Each `struct` in a call of one of these is a transparent handle that is never null.
const HANDLE_MACROS: [&str; 2] = ["owner", "checked_handles"];
const MAX_PATH: usize = 260;

#[derive(Default)]
pub struct Definitions {
    pub handles: HashSet<String>,
    /// What an alias stands for, or the first field of a transparent struct.
    pub same_as: HashMap<String, Type>,
    pub c_structs: HashSet<String>,
    constants: HashMap<String, Expr>,
}

impl Definitions {
    pub fn add(&mut self, items: &[Item]) {
        for item in items {
            match item {
                Item::Type(alias) => {
                    self.same_as.insert(alias.ident.to_string(), (*alias.ty).clone());
                }
                Item::Struct(it) if mentions(&it.attrs, &["repr", "transparent"]) => {
                    let first = it.fields.iter().next();
                    self.same_as
                        .extend(first.map(|field| (it.ident.to_string(), field.ty.clone())));
                }
                Item::Struct(it) if mentions(&it.attrs, &["repr", "C"]) => {
                    self.c_structs.insert(it.ident.to_string());
                }
                Item::Macro(call) if HANDLE_MACROS.iter().any(|it| call.mac.path.is_ident(it)) => {
                    let words = words(&call.mac.tokens);
                    let named = words.windows(2).filter(|pair| pair[0] == "struct");
                    self.handles.extend(named.map(|pair| pair[1].clone()));
                }
                Item::Const(constant) => {
                    self.constants.insert(constant.ident.to_string(), (*constant.expr).clone());
                }
                Item::Mod(module) => {
                    self.add(module.content.as_ref().map_or(&[], |(_, items)| items))
                }
                _ => {}
            }
        }
    }

    /// Whether null is a valid value of the type.
    pub fn takes_null(&self, written: &Type) -> bool {
        let same = last_name(written).and_then(|name| self.same_as.get(&name));
        matches!(bare(written), Type::Ptr(_))
            || optional(written).is_some()
            || same.is_some_and(|same| self.takes_null(same))
    }

    /// The value of an array's length.
    pub fn number(&self, expression: &Expr) -> Result<usize> {
        let spelt = expression.to_token_stream().to_string();
        match expression {
            Expr::Lit(ExprLit { lit: Lit::Int(number), .. }) => Ok(number.base10_parse()?),
            Expr::Binary(ExprBinary { left, op: BinOp::Mul(_), right, .. }) => {
                Ok(self.number(left)? * self.number(right)?)
            }
            _ if spelt == "MAX_PATH" => Ok(MAX_PATH),
            _ => {
                self.number(self.constants.get(&spelt).ok_or(format!("cannot evaluate `{spelt}`"))?)
            }
        }
    }
}
