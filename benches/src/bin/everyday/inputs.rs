//! Seeded texts of the kinds that programs handle. They are too many for a CPU to learn the
//! branches that they take.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use fastrand::Rng;
use tchar::runtime::{MAX_PATH, Unit, UnitStr};

const COUNT: usize = 16_384;

/// The inputs of each job: `BENCH_INPUTS`, or all. With 4,096 a CPU learns most of their branches.
pub fn count() -> usize {
    static CHOSEN: LazyLock<usize> = LazyLock::new(|| {
        let count = std::env::var("BENCH_INPUTS").map_or(Ok(COUNT), |count| count.parse());
        count.expect("BENCH_INPUTS is a number")
    });
    COUNT.min(*CHOSEN)
}

pub type Buffer<U> = [U; MAX_PATH];
type Many<T> = &'static [T; COUNT];

const KEYWORDS: &str = "add all append backup build cache call close config copy debug default \
    delete dir else enable end error exit false file filter find for force format get goto help \
    host if include info input install key level list load log mode move name no off on open output \
    password path port print quiet read recursive remove run save server set size start stop \
    timeout title true type update user value verbose version warning width write yes";
const FOLDERS: &str = "Program Files,Users,Windows,System32,AppData,Local,Temp,Documents,src,bin,\
    logs,Common Files,Microsoft,Projects,x64,Release,data,v1.2,My Pictures,Downloads";
const EXTENSIONS: &str = ".txt .log .dll .exe .ini .c .h .json .config";

/// Words in page 932, two of them with a trail byte that looks like a backslash.
const JAPANESE: [&[u8]; 5] = [
    tchar::mbcs::text!("表", cp = 932).as_slice(),
    tchar::mbcs::text!("ソフト", cp = 932).as_slice(),
    tchar::mbcs::text!("ドキュメント", cp = 932).as_slice(),
    tchar::mbcs::text!("設定", cp = 932).as_slice(),
    tchar::mbcs::text!("新しいフォルダー", cp = 932).as_slice(),
];

/// `COUNT` of each kind of text. All but the Japanese paths are ASCII.
pub struct Inputs<U: 'static> {
    /// Strings that know their length, as literals do.
    pub keywords: Many<&'static UnitStr<U>>,
    /// One in eight is the keyword of the same index, and half of all start with a capital.
    pub words: Many<Buffer<U>>,
    /// From 10 to about 90 units.
    pub paths: Many<Buffer<U>>,
    /// The paths in capitals. One in two has another last letter.
    pub capital_paths: Many<Buffer<U>>,
    /// Paths in which one folder in three has a name in page 932.
    pub japanese_paths: Many<Buffer<U>>,
    /// Indented lines such as `name = value, value`.
    pub lines: Many<Buffer<U>>,
    /// Numbers of one to nine digits, one in eight negative.
    pub integers: Many<i32>,
    pub decimals: Many<Buffer<U>>,
    pub hexadecimals: Many<Buffer<U>>,
    pub fractions: Many<Buffer<U>>,
}

impl<U: Unit> Inputs<U> {
    pub fn new() -> Self {
        let rng = &mut Rng::with_seed(1);
        let keywords = many(|_| keyword(rng));
        let literals: BTreeMap<_, _> =
            KEYWORDS.split(' ').map(|word| (word, literal(word))).collect();
        let paths = many(|_| path(rng, 0));
        let integers = many(|_| integer(rng));
        Self {
            keywords: many(|at| literals[keywords[at]]),
            words: many(|at| buffer(word(rng, keywords[at]))),
            paths: many(|at| buffer(&paths[at])),
            capital_paths: many(|at| {
                let mut twin = paths[at].to_ascii_uppercase();
                *twin.last_mut().expect("a path is not empty") += rng.u8(..2);
                buffer(twin)
            }),
            japanese_paths: many(|_| buffer(path(rng, 1))),
            lines: many(|_| buffer(line(rng))),
            decimals: many(|at| buffer(integers[at].to_string())),
            hexadecimals: many(|at| buffer(format!("{:x}", integers[at]))),
            fractions: many(|at| buffer((f64::from(integers[at]) / 1000.0).to_string())),
            integers,
        }
    }
}

fn many<T>(make: impl FnMut(usize) -> T) -> Many<T> {
    (0..COUNT).map(make).collect::<Vec<_>>().leak().first_chunk().expect("there are so many")
}

fn buffer<U: Unit>(text: impl AsRef<[u8]>) -> Buffer<U> {
    std::array::from_fn(|at| text.as_ref().get(at).copied().unwrap_or(0).into())
}

fn literal<U: Unit>(text: &str) -> &'static UnitStr<U> {
    let units: Vec<U> = text.bytes().chain([0]).map(U::from).collect();
    UnitStr::from_buffer(units.leak()).expect("it is terminated")
}

fn one_of(rng: &mut Rng, list: &'static str, separator: char) -> &'static str {
    rng.choice(list.split(separator).collect::<Vec<_>>()).expect("a list is not empty")
}

fn keyword(rng: &mut Rng) -> &'static str {
    one_of(rng, KEYWORDS, ' ')
}

fn word(rng: &mut Rng, likely: &str) -> String {
    let mut word = if rng.u8(..8) == 0 { likely } else { keyword(rng) }.to_owned();
    word[..rng.usize(..2)].make_ascii_uppercase();
    word
}

fn path(rng: &mut Rng, japanese_in_three: u8) -> Vec<u8> {
    let mut path = vec![rng.u8(b'C'..=b'E'), b':', b'\\'];
    for _ in 0..rng.usize(1..=6) {
        path.extend(if rng.u8(..3) < japanese_in_three {
            JAPANESE[rng.usize(..JAPANESE.len())]
        } else {
            one_of(rng, FOLDERS, ',').as_bytes()
        });
        path.push(b'\\');
    }
    path.extend(keyword(rng).bytes().chain(one_of(rng, EXTENSIONS, ' ').bytes()));
    path
}

fn line(rng: &mut Rng) -> String {
    let indent = one_of(rng, ",, ,  ,    ,\t,\t\t,        ", ',');
    let values: Vec<&str> = (0..rng.usize(1..=6)).map(|_| keyword(rng)).collect();
    format!("{indent}{} = {}", keyword(rng), values.join(", "))
}

fn integer(rng: &mut Rng) -> i32 {
    let limit = 10_i32.pow(rng.u32(1..=9));
    rng.i32(0..limit) * if rng.u8(..8) == 0 { -1 } else { 1 }
}
