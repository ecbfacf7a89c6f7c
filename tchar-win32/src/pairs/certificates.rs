//! A certificate's names.

use super::prelude::*;

mod c {
    use super::*;

    #[tchar]
    #[cfg_attr(not(target_arch = "x86"), link(name = "crypt32", kind = "raw-dylib"))]
    #[cfg_attr(
        target_arch = "x86",
        link(name = "crypt32", kind = "raw-dylib", import_name_type = "undecorated")
    )]
    unsafe extern "system" {
        pub fn CertGetNameString(
            certificate: Lent<'_, PCCERT_CONTEXT>,
            kind: u32,
            flags: u32,
            parameter: *const c_void,
            name: Option<&mut [TCHAR]>,
            #[len(name)] _: u32,
        ) -> u32;
    }
}

/// [The name](https://learn.microsoft.com/windows/win32/api/wincrypt/nf-wincrypt-certgetnamestringw) of a certificate's subject or issuer. It cuts one that does not fit. It returns the units with the
/// terminator, or for an empty buffer those that it needs. It refuses a `kind` that lacks its `parameter`.
#[inline]
pub fn CertGetNameString(
    certificate: &PCCERT_CONTEXT,
    kind: u32,
    flags: u32,
    parameter: Option<NameParameter<'_>>,
    name: &mut [TCHAR],
) -> u32 {
    let parameter = match (kind, &parameter) {
        (CERT_NAME_RDN_TYPE, Some(NameParameter::StringType(spelling))) => {
            ptr::from_ref(spelling).cast()
        }
        (CERT_NAME_ATTR_TYPE, Some(NameParameter::Attribute(oid))) => oid.as_ptr().cast(),
        (CERT_NAME_RDN_TYPE | CERT_NAME_ATTR_TYPE, _) => return refused(),
        _ => ptr::null(),
    };
    // SAFETY: `parameter` leads to what this kind takes.
    let read = |name: Option<&mut [TCHAR]>| unsafe {
        c::CertGetNameString(certificate.lend(), kind, flags, parameter, name)
    };
    let needed = read(None);
    if name.is_empty() {
        return needed;
    }
    let terminators = if flags & CERT_NAME_SEARCH_ALL_NAMES_FLAG == 0 { 1 } else { 2 };
    read_in_room(needed as usize, name, terminators, |room| {
        read(Some(room)).saturating_sub(1) as usize
    }) as u32
        + 1
}
