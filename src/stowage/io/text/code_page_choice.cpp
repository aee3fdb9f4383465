#include <algorithm>
#include <array>
#include <cstdint>

#include "stowage/io/text/code_page.hpp"
#include "stowage/io/text/lexicon.hpp"
#include "stowage/io/text/unicode.hpp"

namespace stowage::io {
namespace {

enum class Script : std::uint8_t { latin, cyrillic, east_asian };

/// What text in one code page usually looks like.
struct CodePage {
  Encoding encoding;
  Script script;
  int prior;  ///< Points for each byte, for being the usual choice.
  std::u32string_view letters{};
  /// For two-byte characters: the ranges of first bytes of the characters in daily use.
  std::string_view common_leads{};
};

/// The alphabets of several languages, separated by `|`.
constexpr std::u32string_view western_letters =
    U"àâçèéêëîïôùûüœÿ|äöüßé|áéíñóúü|àèéìòù|áàâãçéêíóôõú|åäæöøé|äöõüšž";
constexpr std::u32string_view central_letters =
    U"áčďéěíňóřšťúůýž|ąćęłńóśźż|áäčďéíľňóôšťúýž|áéíóöőúüű|ăâîşţ|čćđšž|äöüß";
constexpr std::u32string_view frequent_cyrillic = U"оеаинтсрвлкмдпуяыьгзбі";

constexpr auto code_pages = std::to_array<CodePage>({
    {Encoding::windows1252, Script::latin, 15, western_letters},
    {Encoding::windows1251, Script::cyrillic, 15, frequent_cyrillic},
    {Encoding::windows1250, Script::latin, 4, central_letters},
    {Encoding::windows1254, Script::latin, 3, U"çğıİöşüâîû"},
    {Encoding::iso8859_2, Script::latin, -7, central_letters},
    {Encoding::macintosh, Script::latin, 0, western_letters},
    {Encoding::koi8r, Script::cyrillic, 0, frequent_cyrillic},
    {Encoding::ibm866, Script::cyrillic, 0, frequent_cyrillic},
    {Encoding::euc_kr, Script::east_asian, 11, {}, "\xA1\xA3\xB0\xC8"},
    {Encoding::gbk, Script::east_asian, 0, {}, "\xA1\xA3\xB0\xD7"},
    {Encoding::shift_jis, Script::east_asian, 0, {}, "\x81\x83\x88\x98"},
    {Encoding::big5, Script::east_asian, -11, {}, "\xA1\xA1\xA4\xC6"},
});

/// Points for each byte of a character that is usual where it stands.
constexpr int usual_points = 100;
/// Points for each byte, by which a code page is clearly ahead of another.
constexpr int clear_lead = 10;

bool is_high(char byte) { return static_cast<unsigned char>(byte) >= 0x80; }

bool is_ascii_letter(char32_t character) {
  return character < 0x80 && (character | 0x20U) >= 'a' && (character | 0x20U) <= 'z';
}

bool is_cyrillic(char32_t character) { return character >= 0x400 && character < 0x500; }

bool is_accented(char32_t character) {
  return character >= 0xC0 && character < 0x180 && character != U'×' && character != U'÷';
}

bool is_letter(char32_t character) {
  return is_ascii_letter(character) || is_accented(character) || is_cyrillic(character);
}

/// The first lines that are not plain ASCII.
std::string sample_of(std::string_view bytes) {
  constexpr std::size_t enough = 2000;
  std::string sample;
  while (!bytes.empty() && sample.size() < enough) {
    const std::size_t high = std::find_if(bytes.begin(), bytes.end(), is_high) - bytes.begin();
    if (high == bytes.size()) break;
    const std::size_t start =
        std::max(bytes.find_last_of("\r\n", high) + 1, high - std::min<std::size_t>(high, 200));
    const std::size_t end =
        std::min({bytes.find_first_of("\r\n", high), high + enough, bytes.size()});
    sample.append(bytes.substr(start, end - start)).push_back('\n');
    bytes.remove_prefix(end);
  }
  return sample;
}

/// How usual a character that is not ASCII is between its neighbours.
int points_for(const CodePage& page, char32_t before, char32_t character, char32_t after) {
  if (!is_letter(character)) {
    constexpr std::u32string_view signs = U"\u00A0€£¥°²³µ×«»“”„‘’–—…№®™©§ºª½¼¾·•±";
    if (signs.find(character) == std::u32string_view::npos) return -usual_points;
    const bool parts_words =
        std::u32string_view(U"\u00A0’–—×").find(character) != std::u32string_view::npos;
    const bool may_open =
        std::u32string_view(U"«“„‘µ°").find(character) != std::u32string_view::npos;
    const bool misplaced = is_letter(after) && !parts_words && (is_letter(before) || !may_open);
    return misplaced ? -usual_points / 2 : usual_points;
  }
  const bool listed = page.letters.find(lower_case(character)) != std::u32string_view::npos ||
                      page.letters.find(character) != std::u32string_view::npos;
  const bool in_latin_word = is_ascii_letter(before) || is_ascii_letter(after);
  if (!is_letter(before) && !is_letter(after)) return usual_points / 2;
  if (page.script == Script::cyrillic)
    return in_latin_word ? -usual_points / 2 : listed ? usual_points : usual_points / 2;
  return listed && in_latin_word ? usual_points : 0;
}

/// What `text` loses for letters that are not in the alphabet of any one language.
int points_off_for_mixing(const CodePage& page, std::u32string_view text) {
  int fewest = static_cast<int>(text.size());
  for (std::u32string_view rest = page.letters; !rest.empty();) {
    const std::u32string_view alphabet = rest.substr(0, rest.find('|'));
    rest.remove_prefix(std::min(rest.size(), alphabet.size() + 1));
    const auto is_foreign = [&](char32_t one) {
      return is_accented(one) && alphabet.find(lower_case(one)) == std::u32string_view::npos;
    };
    fewest = std::min<int>(fewest, std::count_if(text.begin(), text.end(), is_foreign));
  }
  return fewest * usual_points;
}

/// A list with English headings may name goods from many countries, and so mix alphabets.
int points_for_letters(const CodePage& page, std::string_view text, bool is_one_language) {
  std::u32string characters = U" ";
  while (!text.empty()) characters += take_character(text).value_or(0);
  int points = 0;
  bool after_small_letter = false;  // In the same word.
  for (std::size_t at = 1; at < characters.size(); ++at) {
    const char32_t character = characters[at];
    const bool is_capital = lower_case(character) != character;
    if (character >= 0x80) {
      points += is_capital && after_small_letter
                    ? -usual_points / 2
                    : points_for(page, characters[at - 1], character, characters[at + 1]);
    }
    after_small_letter =
        is_letter(character) && (after_small_letter || (!is_capital && character != U'ß'));
  }
  return points - (is_one_language ? points_off_for_mixing(page, characters) : 0);
}

/// An accented letter and the plain letter after it often make a character too, but one that
/// stands inside a Latin word.
int points_for_pairs(const CodePage& page, std::string_view bytes, std::string_view text) {
  int points = 0;
  for (std::size_t at = 0; at + 1 < bytes.size(); ++at) {
    if (!is_high(bytes[at])) continue;
    const auto lead = static_cast<unsigned char>(bytes[at]);
    const auto in_range = [&](std::size_t range) {
      return lead >= static_cast<unsigned char>(page.common_leads[range]) &&
             lead <= static_cast<unsigned char>(page.common_leads[range + 1]);
    };
    const bool is_full = is_high(bytes[++at]);
    const bool is_euc = page.encoding == Encoding::gbk || page.encoding == Encoding::euc_kr;
    const bool in_latin_word = !is_full && at + 1 < bytes.size() && is_ascii_letter(bytes[at + 1]);
    const bool common = (in_range(0) || in_range(2)) && !in_latin_word &&
                        (!is_euc || static_cast<unsigned char>(bytes[at]) > 0xA0);
    if (common) points += is_full ? 2 * usual_points : usual_points;
  }
  while (!text.empty()) points -= take_character(text) == U'\uFFFD' ? 4 * usual_points : 0;
  return points;
}

/// How many of the words that are not ASCII are headings or measures.
int count_known_words(std::string_view text) {
  int known = 0;
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find_first_of(" ,;|\t\n()[]/.\""));
    text.remove_prefix(std::min(text.size(), word.size() + 1));
    if (word.size() < 4 || std::none_of(word.begin(), word.end(), is_high)) continue;
    const std::vector<Token> tokens = tokens_of(word);
    const auto is_known = [](const Token& token) { return token.is_known(); };
    const bool has_signs = tokens.size() > 1 && tokens.front().text.size() < 3;
    if (!has_signs && !terms_of(tokens).empty() &&
        std::all_of(tokens.begin(), tokens.end(), is_known))
      ++known;
  }
  return known;
}

}  // namespace

std::vector<Encoding> likely_code_pages(std::string_view bytes) {
  struct Trial {
    Encoding encoding;
    int points;
    std::string text;
  };
  const std::string sample = sample_of(bytes);
  const int high_bytes = std::max<int>(1, std::count_if(sample.begin(), sample.end(), is_high));
  std::vector<Trial> trials;
  for (const CodePage& page : code_pages) {
    const auto text = from_code_page(sample, page.encoding);
    if (!text) continue;
    const int known = std::min(count_known_words(*text), 4);
    const int points = page.script == Script::east_asian
                           ? points_for_pairs(page, sample, *text)
                           : points_for_letters(page, *text, known > 0);
    trials.push_back(
        {page.encoding, points / high_bytes + page.prior + known * 4 * clear_lead, *text});
  }
  std::stable_sort(trials.begin(), trials.end(), [](const Trial& left, const Trial& right) {
    return left.points > right.points;
  });
  std::vector<Encoding> likely;
  for (auto trial = trials.begin(); trial != trials.end(); ++trial) {
    const auto reads_alike = [&](const Trial& better) { return better.text == trial->text; };
    if (trial->points + clear_lead > trials.front().points &&
        std::none_of(trials.begin(), trial, reads_alike)) {
      likely.push_back(trial->encoding);
    }
  }
  return likely;
}

}  // namespace stowage::io
