//! The library in every mode, and in the pages of its users.

use labels::Scale;
use tchar::{Locale, tchar};

#[tchar(all)]
#[test]
fn a_label_reads_the_same_in_each_page() {
    for page in [1252, 932, 65001] {
        Locale::for_code_page(page).unwrap().scope(|| {
            let label = labels::readings::label(_T("logs\\oven.txt"), 356, Scale::Fahrenheit);
            assert_eq!(label, "oven.txt: 356±2°F");
        });
    }
}
