//! What stands in for an import or an export that has a mistake, so that its callers get no errors.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Attribute, FnArg, Safety, Signature, Type, Visibility};
use tchar_signature::types::bare;

use super::without_marks;
use crate::attribute::forward::{forwarding_signature, is_one_of};

/// A function that takes what Rust's callers would pass if the signature were right.
pub fn stub(
    attributes: &[Attribute],
    visibility: &Visibility,
    signature: &Signature,
) -> TokenStream {
    let is_size = |input: &&FnArg| {
        matches!(input, FnArg::Typed(typed) if matches!(bare(&typed.ty), Type::Path(_))
            && typed.attrs.iter().any(|mark| is_one_of(mark, &["len", "bytes"])))
    };
    let inputs = signature.inputs.iter().filter(|input| !is_size(input)).cloned().collect();
    let safety = match signature.safety {
        Safety::Safe(_) => Safety::Default,
        ref other => other.clone(),
    };
    let (signature, _) =
        forwarding_signature(&Signature { inputs, safety, abi: None, ..signature.clone() });
    let conditions = attributes.iter().filter(|attribute| is_one_of(attribute, &["cfg"]));
    without_marks(quote! {
        #(#conditions)* #[allow(unused, non_snake_case)] #visibility #signature { loop {} }
    })
}
