//! Code around a user's expression, placed so that errors underline the expression.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::Expr;

use crate::context::Context;
use crate::spans::{edges, ends};
use crate::syntax::ungrouped;

/// `&expression`, as if the user had written it: an error about an argument that a macro made
/// would underline the whole call.
pub fn borrowed(expression: &Expr) -> TokenStream {
    let expression = ungrouped(expression);
    let (first, last) = ends(expression);
    let operand = match expression {
        Expr::Assign(_) | Expr::Binary(_) | Expr::Cast(_) | Expr::Range(_) => {
            quote_spanned!(last=> (#expression))
        }
        _ => expression.to_token_stream(),
    };
    quote_spanned!(first=> &#operand)
}

pub fn method_call(receiver: &Expr, method: &str) -> TokenStream {
    let (first, last) = edges(ungrouped(receiver));
    let receiver = quote_spanned!(first=> (#receiver));
    let method = Ident::new(method, last);
    quote_spanned!(last=> #receiver.#method())
}

/// Passes an argument to the trait `check` of `module`.
pub fn check(
    context: &Context,
    module: &str,
    check: &str,
    user: &Expr,
    argument: impl ToTokens,
) -> TokenStream {
    call(context, module, &format!("{check}::argument"), user, argument)
}

/// A call of `function`, which may be a path, in the runtime's `expansion/` file `module`, made for `user`.
pub fn call(
    context: &Context,
    module: &str,
    function: &str,
    user: &Expr,
    arguments: impl ToTokens,
) -> TokenStream {
    let (first, last) = edges(ungrouped(user));
    let private = context.private(first);
    let last = context.span_like_root(last);
    let module = Ident::new(module, first);
    let function = function.split("::").map(|segment| Ident::new(segment, last));
    let arguments = quote_spanned!(last=> (#arguments));
    quote_spanned!(first=> #private::#module #(::#function)* #arguments)
}
