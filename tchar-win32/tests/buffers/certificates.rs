//! A certificate's names, and its encoding as input.

use super::*;

fn check_name(kind: u32, parameter: Option<NameParameter<'_>>, expected: &str) {
    let certificate = CertCreateCertificateContext(X509_ASN_ENCODING, CERTIFICATE).unwrap();
    let needed = encoded(expected).len() + 1;
    each_size(needed, |name| {
        let size = CertGetNameString(&certificate, kind, 0, parameter, name) as usize;
        match name.len() {
            0 => assert_eq!(size, needed),
            // Microsoft does not say how much of a name that does not fit is given.
            len if len < needed => {
                assert!(encoded(expected).starts_with(text_in(name).as_slice()));
                assert_eq!(size, text_in(name).len() + 1);
            }
            _ => assert_eq!((size, text_in(name)), (needed, t(expected))),
        }
    });
}

#[test]
fn an_attribute() {
    let oid = if word() == JAPANESE { c"2.5.4.3" } else { c"2.5.4.10" };
    check_name(CERT_NAME_ATTR_TYPE, Some(NameParameter::Attribute(oid)), word());
}

// What the page lacks becomes what `encoded` makes of it.
#[test]
fn the_display_name() {
    check_name(CERT_NAME_SIMPLE_DISPLAY_TYPE, None, JAPANESE);
}

#[test]
fn the_whole_name() {
    let spelling = NameParameter::StringType(CERT_X500_NAME_STR);
    check_name(CERT_NAME_RDN_TYPE, Some(spelling), &format!("O={WESTERN}, CN={JAPANESE}"));
}

#[test]
fn a_missing_name_is_empty() {
    check_name(CERT_NAME_EMAIL_TYPE, None, "");
}

#[test]
fn only_a_whole_certificate_is_decoded() {
    for len in 0..=CERTIFICATE.len() {
        as_input(&CERTIFICATE[..len], |bytes| {
            assert_eq!(
                CertCreateCertificateContext(X509_ASN_ENCODING, bytes).is_ok(),
                len == CERTIFICATE.len()
            );
        });
    }
}
