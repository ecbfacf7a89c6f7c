//! Code pages: how bytes group into characters, and which characters they are.

mod layout;
mod page;

pub(crate) use layout::Layout;
pub use page::CodePage;
