#[tchar::tchar(unicode)]
fn main() {
    let label = labels::readings::this_mode::label(_T("oven.txt"), 180, labels::Scale::Celsius);
    _tprintf(_T("%d"), &label);
}
