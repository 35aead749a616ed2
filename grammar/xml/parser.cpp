#include "grammar/xml/parser.hpp"

#include <array>
#include <exception>
#include <memory>
#include <set>
#include <utility>

#define XML_DTD  // Declares the limits on entity growth.
#include <expat.h>
#include <fmt/core.h>

#include "grammar/text/iri.hpp"
#include "grammar/text/pipeline.hpp"
#include "grammar/text/utf8.hpp"
#include "grammar/xml/scanner.hpp"

namespace elide::xml {
namespace {

constexpr char separator = '\x01';
constexpr std::size_t chunk_size = std::size_t{1} << 20U;

/// Expat gives the namespace, the local name and the prefix, of which a name may lack the last, or the first and last.
Name split(std::string_view name) {
  const std::size_t first = name.find(separator);
  if (first == std::string_view::npos) return {.space = {}, .local = name};
  const std::string_view rest = name.substr(first + 1);
  const std::size_t second = rest.find(separator);
  return {.space = name.substr(0, first),
          .local = rest.substr(0, second),
          .prefix = second == std::string_view::npos ? std::string_view() : rest.substr(second + 1)};
}

class Parser {
 public:
  Parser(const Source& source, std::string_view base, Handler& handler, const Reading* reading)
      : source_(source),
        reading_(reading),
        handler_(handler),
        // Editors and scripts put blank lines before the declaration, which XML does not allow.
        start_(std::min(source.text.find_first_not_of(" \t\r\n"), source.text.size())),
        scopes_{{0, std::string(base), ""}} {
    XML_Parser parser = expat_.get();
    if (parser == nullptr) throw std::bad_alloc();
    XML_SetUserData(parser, this);
    XML_SetReturnNSTriplet(parser, 1);
    XML_SetCommentHandler(parser, guarded<&Parser::comment>);
    XML_SetProcessingInstructionHandler(parser, guarded<&Parser::instruction>);
    XML_SetElementHandler(parser, guarded<&Parser::open>, guarded<&Parser::close>);
    XML_SetCharacterDataHandler(parser, guarded<&Parser::text>);
    XML_SetStartNamespaceDeclHandler(parser, guarded<&Parser::prefix>);
    XML_SetEntityDeclHandler(parser, guarded<&Parser::declare>);
    XML_SetSkippedEntityHandler(parser, guarded<&Parser::skip>);
    XML_SetParamEntityParsing(parser, XML_PARAM_ENTITY_PARSING_ALWAYS);
    XML_SetExternalEntityRefHandler(
        parser, [](XML_Parser own, const char* context, const char*, const char* where, const char*) {
          guarded<&Parser::refer_outside>(XML_GetUserData(own), context, where);
          return 1;
        });
    XML_SetBillionLaughsAttackProtectionMaximumAmplification(parser, largest_entity_growth);
    XML_SetBillionLaughsAttackProtectionActivationThreshold(parser, always_expanded_bytes);
  }

  void run() {
    const std::size_t body = end_of_root_tag(source_.text, start_);
    std::size_t rest = body;
    if (body != start_) {
      feed(source_.text.substr(start_, body - start_), false);
      if (depth_ == 1) rest = scan(body);
    }
    std::size_t size = chunk_size;
    do {
      const std::string_view chunk = source_.text.substr(rest, size);
      const std::size_t before = offset();
      rest += chunk.size();
      feed(chunk, rest == source_.text.size());
      // Expat scans an unfinished token again with each chunk, so chunks grow while one lasts.
      size = offset() == before ? std::min(2 * size, 512 * chunk_size) : chunk_size;
      if (reading_ != nullptr) reading_->reached(rest);
    } while (rest < source_.text.size());
  }

 private:
  struct Scope {
    std::size_t depth;
    std::string base;
    std::string language;
  };

  /// No exception may pass through Expat.
  template <auto Member, class... Arguments>
  static void guarded(void* data, Arguments... arguments) {
    auto& self = *static_cast<Parser*>(data);
    if (self.failure_) return;
    try {
      (self.*Member)(arguments...);
    } catch (...) {
      self.failure_ = std::current_exception();
      XML_StopParser(self.expat_.get(), XML_FALSE);
    }
  }

  void feed(std::string_view chunk, bool is_last) {
    const XML_Status status = XML_Parse(expat_.get(), chunk.data(), static_cast<int>(chunk.size()), is_last ? 1 : 0);
    if (failure_) std::rethrow_exception(failure_);
    if (status != XML_STATUS_OK) report();
  }

  /// Hands on as many children of the root as the scanner takes, and returns their end. Expat never sees them.
  std::size_t scan(std::size_t body) {
    if (reading_ == nullptr) return body;
    Scanner scanner(source_.text, body, std::move(root_spaces_));
    std::array<Piece, pipeline_slots> pieces;
    const std::size_t size = reading_->piece_size;
    run_pipeline(
        source_.text.size() / pipeline_slots > size ? reading_->threads : 1,
        [&](std::size_t slot) { return scanner.fill(pieces[slot], size); },
        [&](std::size_t slot) { hand_on(pieces[slot]); });
    start_ += scanner.offset() - body;
    return scanner.offset();
  }

  void hand_on(const Piece& piece) {
    reading_->reached(piece.start);
    const Symbols& symbols = reading_->ontology.expressions.symbols;
    std::size_t ahead = 6;
    for (const Event& event : piece.events) {
      if (Event::is_value(event.kind()) && ++ahead < piece.hashes.size()) symbols.prefetch(piece.hashes[ahead]);
      const std::size_t place = piece.start + event.offset();
      switch (event.kind()) {
        case Event::Kind::Attribute:
          add_attribute({*event.name, event.text()});
          break;
        case Event::Kind::Open:
          open_element(*event.name, place);
          break;
        case Event::Kind::Close:
          close_element(place);
          break;
        case Event::Kind::Text:
        case Event::Kind::Space:
          handler_.text(event.text(), place);
          break;
        case Event::Kind::Comment:
          handler_.comment(event.text());
          break;
      }
    }
  }

  [[nodiscard]] std::size_t offset() const {
    return std::min(start_ + static_cast<std::size_t>(std::max<XML_Index>(XML_GetCurrentByteIndex(expat_.get()), 0)),
                    source_.text.size());
  }

  [[noreturn]] void report() const {
    const XML_Error code = XML_GetErrorCode(expat_.get());
    if (code == XML_ERROR_AMPLIFICATION_LIMIT_BREACH) {
      source_.fail(offset(), fmt::format("entities make this file more than {} times as long", largest_entity_growth),
                   Fault::Input);
    }
    if (code == XML_ERROR_NO_ELEMENTS || code == XML_ERROR_UNCLOSED_TOKEN) {
      source_.fail(offset(), "the file ends before its XML does; it may be cut off");
    }
    source_.fail(offset(), fmt::format("this is not well-formed XML: {}", XML_ErrorString(code)));
  }

  void open(const char* name, const char** pairs) {
    const std::size_t start = offset();
    const auto length = static_cast<std::size_t>(XML_GetCurrentByteCount(expat_.get()));
    if (has_unread_part_) check_references(std::string_view(source_.text).substr(start, length));
    for (; *pairs != nullptr; pairs += 2) add_attribute({split(pairs[0]), pairs[1]});
    open_element(split(name), start);
  }

  void add_attribute(const Attribute& attribute) {
    (attribute.name.space == xml_namespace ? xml_attributes_ : attributes_).push_back(attribute);
  }

  void open_element(const Name& name, std::size_t start) {
    ++depth_;
    for (const Attribute& attribute : xml_attributes_) {
      if (scopes_.back().depth != depth_) scopes_.push_back({depth_, scopes_.back().base, scopes_.back().language});
      Scope& scope = scopes_.back();
      if (attribute.name.local == "base") scope.base = resolve_iri(scope.base, trimmed(attribute.value));
      if (attribute.name.local == "lang") scope.language = trimmed(attribute.value);
      if (!std::ranges::all_of(scope.language, is_language_letter)) {
        source_.fail(start, fmt::format("'{}' is no language tag", scope.language));
      }
    }
    handler_.open({name, attributes_, xml_attributes_, start, scopes_.back().base, scopes_.back().language});
    attributes_.clear();
    xml_attributes_.clear();
  }

  void close(const char* /*name*/) { close_element(offset()); }

  void close_element(std::size_t end) {
    handler_.close(end);
    if (scopes_.back().depth == depth_--) scopes_.pop_back();
  }

  void text(const char* letters, int length) { handler_.text({letters, static_cast<std::size_t>(length)}, offset()); }
  void comment(const char* text) { handler_.comment(text); }
  void instruction(const char* target, const char* data) { handler_.instruction(target, data); }
  void prefix(const char* name, const char* iri) {
    if (iri != nullptr && depth_ == 0) root_spaces_.emplace(name != nullptr ? name : "", iri);
    if (iri != nullptr) handler_.prefix(name != nullptr ? name : "", iri);
  }

  void declare(const char* name, int is_parameter, const char* value, int length, const char* /*base*/,
               const char* /*system*/, const char* /*public*/, const char* /*notation*/) {
    if (is_parameter != 0) has_unread_part_ = true;  // Expat is lenient from here on, too.
    if (value == nullptr) return;
    entities_.emplace(name);
    const std::string_view replacement(value, static_cast<std::size_t>(length));
    if (replacement.find(';') == std::string_view::npos) return;
    nested_ += replacement;
    if (++nested_count_ > most_nested_entities) {
      source_.fail(offset(), fmt::format("more than {} entities are defined by other entities", most_nested_entities),
                   Fault::Input);
    }
  }

  void refer_outside(const char* context, const char* where) {
    has_unread_part_ = true;
    if (context == nullptr) return;  // A part of the DTD, which may well not be needed.
    source_.fail(
        offset(),
        fmt::format("this refers to the external entity '{}'; those are never read", where != nullptr ? where : ""),
        Fault::Input);
  }

  void skip(const char* name, int is_parameter) {
    has_unread_part_ = true;
    if (is_parameter == 0) undefined(name);
  }

  [[noreturn]] void undefined(std::string_view name) const {
    source_.fail(offset(),
                 fmt::format("the entity '&{};' is not defined in this file, and an external DTD is never read", name),
                 Fault::Input);
  }

  /// If a part of the DTD is unread, Expat drops an unknown entity from an attribute without a word.
  void check_references(std::string_view tag) {
    const std::string definitions = std::exchange(nested_, {});
    for (const std::string_view text : {tag, std::string_view(definitions)}) {
      for (std::size_t at = text.find('&'); at != std::string_view::npos; at = text.find('&', at + 1)) {
        const std::string_view name = text.substr(at + 1, text.find(';', at) - at - 1);
        if (!name.starts_with('#') && !entities_.contains(name)) undefined(name);
      }
    }
  }

  const Source& source_;
  const Reading* reading_;  ///< Without one, Expat reads all.
  Handler& handler_;
  std::size_t start_;  ///< How many bytes Expat has not been given.
  Scanner::Spaces root_spaces_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> expat_{XML_ParserCreateNS("UTF-8", separator),
                                                                 XML_ParserFree};
  std::vector<Scope> scopes_;
  std::vector<Attribute> attributes_;
  std::vector<Attribute> xml_attributes_;
  std::set<std::string, std::less<>> entities_{"amp", "apos", "gt", "lt", "quot"};
  std::string nested_;  ///< The text of the entities that refer to others, until it has been checked.
  std::exception_ptr failure_;
  std::size_t depth_ = 0;
  unsigned nested_count_ = 0;
  bool has_unread_part_ = false;
};

}  // namespace

std::optional<std::string_view> Tag::find(std::string_view local) const {
  const auto found =
      std::ranges::find_if(attributes, [&](const Attribute& attribute) { return attribute.name.is({}, local); });
  return found == attributes.end() ? std::nullopt : std::optional(found->value);
}

void expect_no_text(const Source& source, std::string_view piece, std::size_t offset) {
  for (const char letter : piece) {
    if (letter == ' ' || letter == '\n') continue;
    const std::string_view words = trimmed(piece);
    if (words.empty()) return;
    source.expected(offset + static_cast<std::size_t>(words.data() - piece.data()), "an element");
  }
}

void parse(const Source& source, std::string_view base, Handler& handler) {
  Parser(source, base, handler, nullptr).run();
}

void parse(const Reading& reading, Handler& handler) { Parser(reading.source, reading.base, handler, &reading).run(); }

}  // namespace elide::xml
