use labels::paths::mbcs::leaf;
use tchar::{mbcs, unicode};

fn main() {
    let _: &unicode::TStr = leaf(mbcs::text!("oven.txt"));
}
