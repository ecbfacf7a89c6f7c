//! A certificate.

use core::ffi::{CStr, c_void};

use tchar::{Win32Error, tchar};

use crate::support::Returned;

mod c {
    use super::*;

    #[tchar(one_form)]
    #[cfg_attr(not(target_arch = "x86"), link(name = "crypt32", kind = "raw-dylib"))]
    #[cfg_attr(
        target_arch = "x86",
        link(name = "crypt32", kind = "raw-dylib", import_name_type = "undecorated")
    )]
    unsafe extern "system" {
        pub safe fn CertCreateCertificateContext(
            encoding: u32,
            encoded: &[u8],
            #[bytes(encoded)] _: u32,
        ) -> Returned<PCCERT_CONTEXT>;
        pub fn CertFreeCertificateContext(certificate: *const c_void) -> i32;
    }
}

owner! {
    /// A reference to a certificate, which is given up when it is dropped.
    pub struct PCCERT_CONTEXT closed by c::CertFreeCertificateContext
}

/// The `pvTypePara` of `CertGetNameString`, whose meaning in C depends on the type of name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NameParameter<'a> {
    /// For `CERT_NAME_RDN_TYPE`: how to spell the name, such as `CERT_X500_NAME_STR`.
    StringType(u32),
    /// For `CERT_NAME_ATTR_TYPE`: the attribute's OID, such as `c"2.5.4.3"`.
    Attribute(&'a CStr),
}

/// [Decodes a certificate](https://learn.microsoft.com/windows/win32/api/wincrypt/nf-wincrypt-certcreatecertificatecontext) from all of `encoded`.
#[inline]
pub fn CertCreateCertificateContext(
    encoding: u32,
    encoded: &[u8],
) -> Result<PCCERT_CONTEXT, Win32Error> {
    c::CertCreateCertificateContext(encoding, encoded).or_last_error()
}

/// [Gives up a certificate](https://learn.microsoft.com/windows/win32/api/wincrypt/nf-wincrypt-certfreecertificatecontext) now, as dropping it does.
#[inline]
pub fn CertFreeCertificateContext(certificate: PCCERT_CONTEXT) -> bool {
    drop(certificate);
    true
}
