#include "grammar/obo/clauses.hpp"

#include "grammar/text/utf8.hpp"

namespace elide::obo {
namespace {

/// For each letter, a bit for each place in which it is escaped.
constexpr auto escaped_in = [] {
  std::array<std::uint8_t, 256> table{};
  for (const auto& [place, letters] : {std::pair<Place, std::string_view>(Place::Value, "\\\n\r!{\""),
                                       {Place::Comment, "\\\n\r!{"},
                                       {Place::Quotes, "\\\n\r\""},
                                       {Place::Xref, "\\\n\r!{\",:[]"}}) {
    for (const char letter : letters) table[static_cast<unsigned char>(letter)] |= std::uint8_t(1U << index(place));
  }
  return table;
}();

/// Capitals count only between texts that are otherwise equal.
std::strong_ordering compare_values(std::string_view left, std::string_view right) {
  const auto folded = [](char letter) { return static_cast<unsigned char>(is_upper(letter) ? letter + 32 : letter); };
  for (std::size_t at = 0; at < left.size() && at < right.size(); ++at) {
    if (folded(left[at]) != folded(right[at])) return folded(left[at]) <=> folded(right[at]);
  }
  return left.size() != right.size() ? left.size() <=> right.size() : left <=> right;
}

}  // namespace

bool is_free_text(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\n\r");
  if (first == std::string_view::npos) return false;
  const std::string_view core = text.substr(first, text.find_last_not_of(" \t\n\r") + 1 - first);
  return trimmed(core).size() == core.size();
}

void Clauses::reset(std::span<const std::string_view> order) {
  order_ = order;
  clauses_.clear();
  text_.clear();
}

std::size_t Clauses::count(std::string_view tag) const {
  return static_cast<std::size_t>(std::ranges::count(clauses_, tag, &Clause::tag));
}

Clauses& Clauses::start(std::string_view tag, std::string_view first, std::string_view second) {
  const auto place = static_cast<std::size_t>(std::ranges::find(order_, tag) - order_.begin());
  const bool is_differentia = !second.empty() && tag == "intersection_of";
  clause_ = {tag, 2 * place + (is_differentia ? 1 : 0), first, second, text_.size(), 0};
  is_spoilt_ = place == order_.size();
  qualifiers_.clear();
  text_.append(tag) += ':';
  return *this;
}

void Clauses::escape(std::string_view text, Place place) {
  const std::size_t prefix_end = place == Place::Xref ? text.find(':') : std::string_view::npos;
  std::size_t done = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char letter = text[at];
    if ((escaped_in[static_cast<unsigned char>(letter)] & (1U << index(place))) == 0 || at == prefix_end) continue;
    text_.append(text.substr(done, at - done));
    done = at + 1;
    met_carriage_return_ |= letter == '\r';
    if (text.substr(at).starts_with("\r\n")) continue;
    text_ += '\\';
    text_ += letter == '\n' || letter == '\r' ? 'n' : letter;
  }
  text_.append(text.substr(done));
}

Clauses& Clauses::id(std::string_view id) {
  is_spoilt_ |= id.empty();
  (text_ += ' ').append(id);
  return *this;
}

Clauses& Clauses::text(std::string_view text, Place place) {
  is_spoilt_ |= !is_free_text(text);
  if (is_spoilt_) return *this;
  const auto escape_margin = [&](std::string_view margin) {
    for (const char letter : margin) {
      met_carriage_return_ |= letter == '\r';
      text_ += letter == ' ' ? "\\W" : letter == '\t' ? "\\t" : "\\n";
    }
  };
  const std::string_view core = trimmed(text);
  const auto before = static_cast<std::size_t>(core.data() - text.data());
  if (text_.back() != '[') text_ += ' ';
  escape_margin(text.substr(0, before));
  escape(core, place);
  escape_margin(text.substr(before + core.size()));
  return *this;
}

Clauses& Clauses::quoted(std::string_view text) {
  text_ += " \"";
  escape(text, Place::Quotes);
  text_ += '"';
  return *this;
}

Clauses& Clauses::xref_list(std::span<const Expr> xrefs) {
  const auto value = [&](Expr annotation) {
    return text_of_value(expressions_, expressions_.children(annotation).back());
  };
  xrefs_.assign(xrefs.begin(), xrefs.end());
  std::ranges::sort(xrefs_, [&](Expr a, Expr b) {
    const std::strong_ordering order = compare_values(value(a), value(b));
    return std::is_lt(std::is_neq(order) ? order : expressions_.compare(a, b));
  });
  text_ += " [";
  for (const Expr& xref : xrefs_) {
    if (&xref != xrefs_.data()) text_ += ',';
    text(value(xref), Place::Xref);
    for (const Expr description : expressions_.annotations(xref)) quoted(value(description));
  }
  text_ += ']';
  return *this;
}

Clauses& Clauses::qualifier(std::string_view name, std::string_view value) {
  qualifiers_.emplace_back(name, value);
  return *this;
}

std::string_view Clauses::qualifier_name(Expr property) {
  const std::string_view tag = tag_of_property(expressions_.text(property));
  if (!tag.empty() && !is_shaping_qualifier(tag)) return tag;
  const std::string_view id = ids_.prefixed_id(expressions_.text_id(property));
  return id.find_first_of("=},") == std::string_view::npos ? id : "";
}

Clauses& Clauses::qualifiers(std::span<const Expr> annotations) {
  for (const Expr annotation : annotations) {
    const std::span<const Expr> parts = expressions_.arguments(annotation);
    const std::string_view name = qualifier_name(parts[0]);
    is_spoilt_ |=
        name.empty() || !is_plain_text(expressions_, parts[1]) || !expressions_.annotations(annotation).empty();
    qualifier(name, text_of_value(expressions_, parts[1]));
  }
  return *this;
}

bool Clauses::finish(std::string_view name, std::string_view second_name) {
  if (is_spoilt_) return false;
  std::ranges::sort(qualifiers_);
  for (const auto& entry : qualifiers_) {
    text_.append(&entry == qualifiers_.data() ? " {" : ", ").append(entry.first).append("=\"");
    escape(entry.second, Place::Quotes);
    text_ += &entry == &qualifiers_.back() ? "\"}" : "\"";
  }
  const std::size_t comment = text_.size();
  for (const std::string_view part : {trimmed(name), trimmed(second_name)}) {
    if (!part.empty()) text_.append(text_.size() == comment ? " ! " : " ").append(part);
  }
  std::replace_if(text_.begin() + static_cast<std::ptrdiff_t>(comment), text_.end(), is_space, ' ');
  // A backslash at the end would join the next line to this one.
  while (text_.size() > comment && text_.back() == '\\') text_.pop_back();
  text_ += '\n';
  clause_.end = text_.size();
  clauses_.push_back(clause_);
  return true;
}

bool Clauses::property_value(Expr statement) {
  const std::span<const Expr> arguments = expressions_.arguments(statement);
  const Expr value = arguments.back();
  if (expressions_.is_blank(value)) return false;
  const std::string_view property = ids_.id(expressions_.text_id(arguments[0]));
  if (expressions_.construct(value) == Construct::Iri) {
    const std::string_view target = ids_.id(expressions_.text_id(value));
    start("property_value", property, target).id(property).id(target);
  } else {
    const bool is_plain = is_plain_text(expressions_, value);
    const Expr type = expressions_.children(value).back();
    const std::string_view content = text_of_value(expressions_, value);
    start("property_value", property, content).id(property).quoted(content);
    id(is_plain ? "xsd:string" : ids_.prefixed_id(expressions_.text_id(type)));
  }
  return qualifiers(expressions_.annotations(statement)).finish();
}

std::span<const Clauses::Clause> Clauses::sorted() {
  std::ranges::sort(clauses_, [&](const Clause& a, const Clause& b) {
    if (a.rank != b.rank) return a.rank < b.rank;
    std::strong_ordering order = compare_values(a.first, b.first);
    if (std::is_eq(order)) order = compare_values(a.second, b.second);
    return std::is_neq(order) ? std::is_lt(order) : line(a) < line(b);
  });
  return clauses_;
}

}  // namespace elide::obo
