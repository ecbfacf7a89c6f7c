//! Work at three sizes. Linear work takes ten times as long at each step, and quadratic work a
//! hundred times.

mod edits;
mod loops;
mod methods;
mod routines;
mod worst;

use tchar_benches::Target;

const SIZES: [usize; 3] = [1_000, 10_000, 100_000];

/// The larger inputs leave the faster caches, so the limit has some room.
const TARGET: Target = Target::AtMost(15.0);

fn main() {
    worst::run();

    let table = loops::table("Loops that read a `TString`");
    methods::on_a_string(&table);
    routines::on_a_string(&table);
    edits::linear(&loops::table("Loops that change a `TString`"));

    let table = loops::table("Loops on a `&TStr` or a buffer");
    methods::iterators(&table);
    routines::walks(&table);

    let table = loops::table("Loops on a `&TStr` that look back");
    methods::on_a_borrowed_string(&table);
    routines::on_a_borrowed_string(&table);

    let table = loops::table("Loops that read or move all of the text in each call");
    edits::quadratic(&table);
    routines::on_a_buffer(&table);
}
