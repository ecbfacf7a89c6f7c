//! `#[tchar(export, hidden)]`: a symbol that the linker knows, and that a DLL does not export.
//!
//! rustc exports every function that has an `export_name`. It knows nothing of a label in assembly, so
//! the symbol is such a label, on a jump to the [glue](super::glue).

use proc_macro2::{Span, TokenStream};
use quote::quote_spanned;
use syn::Abi;

/// What stands before the glue in place of its `export_name`. `declaration` is what follows its name.
pub fn hidden_symbol(symbol: &str, abi: &Abi, declaration: &TokenStream) -> TokenStream {
    let span = Span::mixed_site();
    let x86 = quote_spanned!(span=> any(target_arch = "x86", target_arch = "x86_64"));
    let known = quote_spanned!(span=> any(#x86, target_arch = "aarch64"));
    // Intel's syntax would take a symbol such as `offset` or `si` for its own word.
    let on_x86 = jump("jmp {glue}", &quote_spanned!(span=> options(att_syntax)));
    let on_arm = jump("b {glue}", &TokenStream::new());
    quote_spanned! {span=>
        #[cfg(#known)]
        const _: () = {
            // The compiler spells the label from this, as C does: `_Name@8` in 32-bit Windows.
            #[allow(clashing_extern_declarations, deprecated, improper_ctypes)]
            unsafe #abi {
                #[link_name = #symbol]
                fn __tchar_label #declaration;
            }

            #[cfg(#x86)]
            #on_x86
            #[cfg(not(#x86))]
            #on_arm

            #[used]
            static __TCHAR_JUMP: extern "C" fn() = __tchar_jump;
        };
        #[cfg_attr(not(#known), unsafe(export_name = #symbol))]
    }
}

/// The function that holds the label. Unlike `global_asm!`, a naked function may stand in a block.
fn jump(instruction: &str, options: &TokenStream) -> TokenStream {
    quote_spanned! {Span::mixed_site()=>
        #[unsafe(naked)]
        extern "C" fn __tchar_jump() {
            ::core::arch::naked_asm!(
                ".globl {label}",
                "{label}:",
                #instruction,
                label = sym __tchar_label,
                glue = sym __tchar_export,
                #options
            )
        }
    }
}
