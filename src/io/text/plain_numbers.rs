//! The quick way through the lines that most large files consist of: whole numbers and nothing else.

/// The value of a number in the one spelling that we would write it in.
#[inline]
pub(in crate::io) fn plain_number(text: &str) -> Option<u32> {
    let is_plain = text.starts_with(|c: char| matches!(c, '1'..='9')) || text == "0";
    text.parse().ok().filter(|_| is_plain)
}

/// The plain number of up to eight digits that these bytes begin with, and its length. The digits
/// are taken side by side in one word.
#[inline(always)]
fn leading_number(bytes: [u8; 8]) -> Option<(u32, usize)> {
    const ONES: u64 = 0x0101_0101_0101_0101;
    let word = u64::from_le_bytes(bytes) ^ (0x30 * ONES);
    let others = (((word & (0x7F * ONES)) + 0x76 * ONES) | word) & (0x80 * ONES);
    let length = others.trailing_zeros() as usize / 8;
    if length == 0 || (length > 1 && bytes[0] == b'0') {
        return None;
    }
    let digits = word << (64 - 8 * length);
    let twos = (10 * digits + (digits >> 8)) & 0x00FF_00FF_00FF_00FF;
    let fours = (100 * twos + (twos >> 16)) & 0x0000_FFFF_0000_FFFF;
    Some((10_000 * fours as u32 + (fours >> 32) as u32, length))
}

/// The numbers of the line that `bytes` begin with, and its length, if it is `N` plain numbers with
/// one of `separators` between them. Near the end of the bytes there is none.
#[inline(always)]
pub(super) fn leading_row<const N: usize>(
    bytes: &[u8],
    separators: [u8; 2],
) -> Option<([u32; N], usize)> {
    let (mut numbers, mut at) = ([0; N], 0);
    for (column, number) in numbers.iter_mut().enumerate() {
        if column > 0 {
            at += separators.contains(bytes.get(at)?).then_some(1)?;
        }
        let length;
        (*number, length) = leading_number(*bytes[at..].first_chunk()?)?;
        at += length;
    }
    match bytes[at..] {
        [b'\n', ..] => Some((numbers, at + 1)),
        [b'\r', b'\n', ..] => Some((numbers, at + 2)),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::rng::Stream;

    #[test]
    fn a_row_is_taken_exactly_if_it_is_two_plain_numbers() {
        let (mut rng, mut taken) = (Stream::new(1).rng(), 0);
        for _ in 0..200_000 {
            let mut field = || -> Vec<u8> {
                let odd = b"/:+-. \t,e\x00\xB0\xB9\xFF";
                let length = rng.below(11);
                let byte = |_| match rng.below(300) as usize {
                    pick if pick < odd.len() => odd[pick],
                    pick => b'0' + (pick % 10) as u8,
                };
                (0..length).map(byte).collect()
            };
            let line = [field(), field()].join(&b' ');
            let words: Vec<_> = line.split(|&byte| byte == b' ').collect();
            let value =
                |word: &[u8]| plain_number(str::from_utf8(word).ok()?).filter(|_| word.len() < 9);
            let expected = match words[..] {
                [first, second] => value(first).zip(value(second)).map(<[u32; 2]>::from),
                _ => None,
            };
            for end in ["\n", "\r\n"] {
                let bytes = [&line, end.as_bytes(), b"12345678"].concat();
                let length = line.len() + end.len();
                assert_eq!(leading_row(&bytes, [b' '; 2]), expected.map(|row| (row, length)));
            }
            taken += u32::from(expected.is_some());
        }
        assert!(taken > 30_000, "{taken}");
    }
}
