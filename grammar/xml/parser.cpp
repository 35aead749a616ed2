#include "grammar/xml/parser.hpp"

#include <exception>
#include <memory>
#include <set>
#include <utility>

#define XML_DTD  // Declares the limits on entity growth.
#include <expat.h>
#include <fmt/core.h>

#include "grammar/text/iri.hpp"
#include "grammar/text/utf8.hpp"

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
  Parser(const Source& source, std::string_view base, Handler& handler)
      : source_(source),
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
    std::string_view rest = std::string_view(source_.text).substr(start_);
    do {
      // Expat scans an unfinished token again with each chunk, so chunks grow with the file.
      const std::string_view chunk = rest.substr(0, std::clamp(source_.text.size() / 16, chunk_size, 512 * chunk_size));
      rest.remove_prefix(chunk.size());
      const XML_Status status =
          XML_Parse(expat_.get(), chunk.data(), static_cast<int>(chunk.size()), rest.empty() ? 1 : 0);
      if (failure_) std::rethrow_exception(failure_);
      if (status != XML_STATUS_OK) report();
    } while (!rest.empty());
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
    ++depth_;
    attributes_.clear();
    xml_attributes_.clear();
    for (; *pairs != nullptr; pairs += 2) {
      const Attribute attribute{split(pairs[0]), pairs[1]};
      if (attribute.name.space != xml_namespace) {
        attributes_.push_back(attribute);
        continue;
      }
      xml_attributes_.push_back(attribute);
      if (scopes_.back().depth != depth_) scopes_.push_back({depth_, scopes_.back().base, scopes_.back().language});
      if (attribute.name.local == "base") {
        scopes_.back().base = resolve_iri(scopes_.back().base, trimmed(attribute.value));
      }
      if (attribute.name.local == "lang") scopes_.back().language = trimmed(attribute.value);
      check_language(scopes_.back().language);
    }
    handler_.open({split(name), attributes_, xml_attributes_, start, scopes_.back().base, scopes_.back().language});
  }

  void check_language(std::string_view tag) const {
    if (!std::ranges::all_of(tag, is_language_letter)) {
      source_.fail(offset(), fmt::format("'{}' is no language tag", tag));
    }
  }

  void close(const char* /*name*/) {
    handler_.close(offset());
    if (scopes_.back().depth == depth_--) scopes_.pop_back();
  }

  void text(const char* letters, int length) { handler_.text({letters, static_cast<std::size_t>(length)}, offset()); }
  void comment(const char* text) { handler_.comment(text); }
  void instruction(const char* target, const char* data) { handler_.instruction(target, data); }
  void prefix(const char* name, const char* iri) {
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
  Handler& handler_;
  std::size_t start_;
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

void parse(const Source& source, std::string_view base, Handler& handler) { Parser(source, base, handler).run(); }

}  // namespace elide::xml
