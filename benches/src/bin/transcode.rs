//! `MultiByteToWideChar` and `WideCharToMultiByte` beside encoding_rs and simdutf. Every contender
//! checks its input, and writes into a buffer that is large enough for any.

use std::hint::black_box;

use encoding_rs::{Encoding, SHIFT_JIS, UTF_8, WINDOWS_1252};
use tchar::runtime::{CP_UTF8, MultiByteToWideChar, WideCharToMultiByte};
use tchar_benches::{Contender, Table, Target, duration, race, timed, wanted};

const SIZES: [usize; 2] = [260, 65_536];

/// Phrases, which are drawn at random so that no branch predictor learns a short cycle.
const ASCII: &str = "The file |could not be opened|. |C:\\logs\\app.txt |was saved |at 10:45|\r\n";
const FRENCH: &str = "Le fichier |n’a pas été trouvé|. |dans le dossier |de l’utilisateur |déjà ouvert \
    |par un autre programme |coûte 12 € |à la fin |Voulez-vous continuer ? |\r\n";
const JAPANESE: &str = "ファイルを開けませんでした。|設定を保存しますか？|指定されたフォルダーは|存在しません。|\
    東京都の天気は晴れ、|のち曇りです。|表計算ソフトで|しばらくお待ちください。|新しい文書を作成して、|Windows |2024年|\r\n";

/// A text in both widths.
struct Sample {
    name: String,
    wide: Vec<u16>,
    narrow: Vec<u8>,
}

impl Sample {
    fn new(name: &str, phrases: &str, len: usize, encoding: &'static Encoding) -> Self {
        let phrases = Vec::from_iter(phrases.split('|'));
        let mut rng = fastrand::Rng::with_seed(1);
        let phrases = std::iter::repeat_with(|| phrases[rng.usize(..phrases.len())]);
        let text: String = phrases.flat_map(str::chars).take(len).collect();
        let (narrow, _, is_lossy) = encoding.encode(&text);
        assert!(!is_lossy);
        let name = format!("{}, {name}", encoding.name());
        Self { name, wide: text.encode_utf16().collect(), narrow: narrow.into() }
    }

    /// Times `decode`, once it has given the right answer.
    fn decoding<'a>(&'a self, decode: impl Fn(&[u8], &mut [u16]) -> usize + 'a) -> Contender<'a> {
        checked(&self.narrow, &self.wide, decode)
    }

    fn encoding<'a>(&'a self, encode: impl Fn(&[u16], &mut [u8]) -> usize + 'a) -> Contender<'a> {
        checked(&self.wide, &self.narrow, encode)
    }

    /// For each direction its name, tchar and encoding_rs.
    fn contenders(
        &self,
        page: u32,
        encoding: &'static Encoding,
    ) -> [(&str, [Contender<'_>; 2]); 2] {
        let decoders = [
            self.decoding(move |from, to| {
                MultiByteToWideChar(black_box(page), 0, from, to).unwrap()
            }),
            self.decoding(|from, to| {
                let mut decoder = encoding.new_decoder_without_bom_handling();
                decoder.decode_to_utf16_without_replacement(from, to, true).2
            }),
        ];
        let encoders = [
            self.encoding(move |from, to| {
                WideCharToMultiByte(black_box(page), 0, from, to, None, None).unwrap()
            }),
            self.encoding(|from, to| {
                encoding.new_encoder().encode_from_utf16_without_replacement(from, to, true).2
            }),
        ];
        [("to UTF-16", decoders), ("from UTF-16", encoders)]
    }
}

fn checked<'a, From, To: Copy + Default + PartialEq + 'a>(
    source: &'a [From],
    expected: &[To],
    convert: impl Fn(&[From], &mut [To]) -> usize + 'a,
) -> Contender<'a> {
    let mut dest = vec![To::default(); 3 * source.len() + 16];
    let len = convert(source, &mut dest);
    assert!(dest[..len] == *expected, "a contender gives the wrong text");
    timed(move || convert(black_box(source), black_box(&mut dest)))
}

fn simdutf_decode(from: &[u8], to: &mut [u16]) -> usize {
    assert!(to.len() >= from.len());
    // SAFETY: each byte gives at most one unit.
    unsafe { simdutf::convert_utf8_to_utf16(from.as_ptr(), from.len(), to.as_mut_ptr()) }
}

fn simdutf_encode(from: &[u16], to: &mut [u8]) -> usize {
    assert!(to.len() >= 3 * from.len());
    // SAFETY: each unit gives at most three bytes.
    unsafe { simdutf::convert_utf16_to_utf8(from.as_ptr(), from.len(), to.as_mut_ptr()) }
}

fn utf8() {
    let columns = ["Text", "Way", "Characters", "tchar", "encoding_rs", "Times as fast"];
    let table = Table::new("UTF-8", &[&columns[..], &["simdutf", "Times as long"]].concat());
    for (name, phrases) in [("ASCII", ASCII), ("Japanese", JAPANESE)] {
        for len in SIZES {
            let sample = Sample::new(name, phrases, len, UTF_8);
            if !wanted(&sample.name) {
                continue;
            }
            let simdutf = [sample.decoding(simdutf_decode), sample.encoding(simdutf_encode)];
            for ((way, [ours, peer]), simdutf) in
                sample.contenders(CP_UTF8, UTF_8).into_iter().zip(simdutf)
            {
                let [ours, peer, simdutf] = race([ours, peer, simdutf]);
                table.row(&[
                    &name,
                    &way,
                    &len,
                    &duration(ours),
                    &duration(peer),
                    &Target::AtLeast(1.0).judge(peer / ours),
                    &duration(simdutf),
                    &Target::AtMost(2.0).judge(ours / simdutf),
                ]);
            }
        }
    }
}

fn legacy_pages() {
    let columns = ["Page", "Text", "Way", "Characters", "tchar", "encoding_rs", "Times as fast"];
    let table = Table::new("Pages 932 and 1252", &columns);
    for (page, encoding, name, phrases) in [
        (932, SHIFT_JIS, "Japanese", JAPANESE),
        (932, SHIFT_JIS, "ASCII", ASCII),
        (1252, WINDOWS_1252, "French", FRENCH),
        (1252, WINDOWS_1252, "ASCII", ASCII),
    ] {
        for len in SIZES {
            let sample = Sample::new(name, phrases, len, encoding);
            if !wanted(&sample.name) {
                continue;
            }
            for (way, contenders) in sample.contenders(page, encoding) {
                let [ours, peer] = race(contenders);
                let ratio = Target::AtLeast(1.5).judge(peer / ours);
                table.row(&[&page, &name, &way, &len, &duration(ours), &duration(peer), &ratio]);
            }
        }
    }
}

fn main() {
    utf8();
    legacy_pages();
}
