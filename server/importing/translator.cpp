#include "importing/translator.hpp"

#include <algorithm>
#include <tuple>

#include "importing/captures.hpp"
#include "importing/guests.hpp"
#include "names/names.hpp"

namespace ropelight::importing {
namespace {

using Priority = Selector::Priority;

constexpr std::uint32_t kDeepestInclude = 100;

/// The last two parts of a rule's scope before that of its language, as in `quoted.double`.
std::string gistOf(const TextMateRule& rule) {
  const std::vector<std::string_view> scopes = names::split(rule.name.empty() ? rule.contentName : rule.name);
  std::vector<std::string_view> parts = scopes.empty() ? scopes : names::split(scopes.back(), ".");
  std::erase_if(parts, [](std::string_view part) { return part == "meta" || part.find('$') != part.npos; });
  if (parts.size() > 1) parts.pop_back();
  std::string gist;
  for (std::size_t i = std::max<std::size_t>(parts.size(), 2) - 2; i < parts.size(); ++i)
    gist += (gist.empty() ? "" : "-") + std::string(parts[i]);
  return gist.empty() ? "inside" : plainName(gist, "_");
}

class Translator {
 public:
  Translator(GrammarList grammars, const TextMateGrammar& base, const Plan& plan, Draft& draft)
      : base_(base),
        plan_(plan),
        draft_(draft),
        includes_(grammars, base),
        openings_(injections_),
        guests_(includes_, openings_, base, plan.roomForOthers) {
    draft.grammar = &base;
    for (const auto& [selector, rule] : base.injections) inject(selector, *rule);
    for (const auto& other : grammars) {
      const std::vector<std::string>& hosts = other->source.injectTo;
      const auto isBase = [&](const std::string& scope) { return names::refines(base.scope, scope); };
      if (other.get() != &base && std::any_of(hosts.begin(), hosts.end(), isBase))
        inject(other->injectionSelector, other->root());
    }
  }

  void run() {
    DraftMode& main = modeFor({&base_.root(), Role::Top, injections_.start(base_.scope)});
    main.token.clear();
    main.rules = std::move(lostInjections_);
    // Filling one mode adds others to the end.
    for (std::size_t i = 0; i < jobs_.size(); ++i) fill(draft_.modes[i], Job(jobs_[i]));
    if (rules_ > plan_.mostRules && plan_.cutsShort)
      main.rules.push_back(
          {&base_.root(), {"to fit the limits, the rules that lie deepest or last are left out"}});
    if (mixesContexts_)
      main.rules.push_back(
          {&base_.root(), {"to fit the limits, its injections into other grammars are not exact"}});
  }

 private:
  enum class Role : std::uint8_t { Top, List, Inside, Capture };

  struct Job {
    const TextMateRule* rule;
    Role role;
    Context context;
    const Opening* opening = nullptr;
    Context closerContext = 0;
    std::uint32_t depth = 0;  ///< Of includes, by the shortest way from a mode that is entered.
  };

  void inject(std::string_view selector, const TextMateRule& rule) {
    if (!plan_.injects || !injections_.add(selector, rule))
      lostInjections_.emplace_back(DraftRule{&rule})
          .leaveOut("it is an injection, which would take too many modes");
  }

  DraftMode& modeFor(Job job) {
    if (job.role == Role::List && job.rule == &base_.root() && injections_.empty() &&
        draft_.modes.front().embed.empty())
      return draft_.modes.front();
    if (job.role == Role::List && entersNoMode(*job.rule, 3)) job.context = 0;
    std::map<Context, DraftMode*>& copies = made_[{job.rule, job.role, job.opening}];
    if (job.rule->grammar != &base_ && copies.size() == plan_.mostCopies && !copies.contains(job.context)) {
      mixesContexts_ = true;
      return *copies.begin()->second;
    }
    DraftMode*& mode = copies[job.context];
    if (mode == nullptr) {
      mode = &draft_.modes.emplace_back(DraftMode{nameFor(job), job.role != Role::List});
      enteredModes_ += mode->isEntered ? 1 : 0;
      jobs_.push_back(job);
    }
    return *mode;
  }

  /// Such a list is the same in every context.
  bool entersNoMode(const TextMateRule& rule, std::uint32_t depth) {
    const auto [entry, isNew] = flat_.try_emplace(&rule, false);
    if (!isNew || !rule.begin.empty()) return entry->second;
    if (!rule.include.empty()) {
      const TextMateRule* target = includes_.targetOf(rule).rule;
      return entry->second = target == nullptr || (depth > 0 && entersNoMode(*target, depth - 1));
    }
    const auto isPlain = [](const auto& capture) { return capture.second->patterns.empty(); };
    const auto isFlat = [&](const TextMateRule* each) { return entersNoMode(*each, depth); };
    return entry->second = std::all_of(rule.captures.begin(), rule.captures.end(), isPlain) &&
                           std::all_of(rule.patterns.begin(), rule.patterns.end(), isFlat);
  }

  std::string nameFor(const Job& job) {
    const TextMateRule& rule = *job.rule;
    std::string name = rule.grammar == &base_ ? "" : rule.grammar->source.name;
    const auto append = [&](const std::string& part) {
      name += (name.empty() || part.empty() ? "" : "/") + part;
    };
    append(plainName(rule.owner, "_-+#."));
    if (job.role == Role::Inside) append(gistOf(rule));
    if (job.role == Role::Capture) append("capture");
    if (name.empty()) name = job.role == Role::Top ? "main" : "patterns";
    const std::size_t uses = ++names_[name];
    return uses == 1 ? name : name + ' ' + std::to_string(uses);
  }

  void fill(DraftMode& mode, const Job& job) {
    const TextMateRule& rule = *job.rule;
    depth_ = job.depth;
    if (job.role == Role::List) return add(mode, rule, job.context);
    const std::optional<Guest> guest = guestOf(job);
    if (guest) mode.embed = guest->language;
    addInjections(mode, job.context, Priority::Before);
    if (!rule.endsLast) addClosers(mode, job);
    if (guest) {
      addWatchers(mode, *guest, job);
    } else if (job.role == Role::Top && !injections_.empty()) {
      addInclude(mode, rule, job.context);
    } else {
      for (const TextMateRule* each : rule.patterns) add(mode, *each, job.context);
    }
    if (rule.endsLast) addClosers(mode, job);
    addInjections(mode, job.context, Priority::After);
    if (!guest) addInjections(mode, job.context, Priority::Last);
  }

  void add(DraftMode& mode, const TextMateRule& rule, Context context) {
    if (++rules_ > plan_.mostRules ||
        (!rule.isList() && enteredModes_ > plan_.mostModes && !isSimple(rule))) {
      if (!plan_.cutsShort) throw Untranslatable("the grammar is too large");
      if (rules_ <= plan_.mostRules) leaveOut(mode, rule, "the grammar has too many modes");
    } else if (!rule.include.empty()) {
      addReference(mode, rule, context);
    } else if (includes_.isMissing(rule) && !rule.isList()) {
      leaveOut(mode, rule, "all that it includes is missing");
    } else if (rule.isList()) {
      for (const TextMateRule* each : rule.patterns) add(mode, *each, context);
    } else {
      addOpenings(mode, rule, context);
    }
  }

  bool isSimple(const TextMateRule& rule) { return entersNoMode(rule, 0); }

  static void leaveOut(DraftMode& mode, const TextMateRule& rule, const std::string& cause) {
    mode.rules.emplace_back(DraftRule{&rule}).leaveOut(cause);
  }

  void addReference(DraftMode& mode, const TextMateRule& reference, Context context) {
    const Target target = includes_.targetOf(reference);
    if (depth_ == kDeepestInclude) return leaveOut(mode, reference, "includes are nested too deep");
    if (guests_.mayCopy(target)) return addInclude(mode, *target.rule, context);
    const bool isLocal = reference.include.starts_with('#');
    leaveOut(mode, reference,
             isLocal                  ? "there is no such entry"
             : target.rule != nullptr ? "that grammar is too large to copy, and cannot be embedded here"
                                      : "no grammar that was given has it");
  }

  void addInclude(DraftMode& mode, const TextMateRule& target, Context context) {
    DraftMode& included =
        modeFor({.rule = &target, .role = Role::List, .context = context, .depth = depth_ + 1});
    if (&included != &mode) mode.rules.push_back({.include = &included});
  }

  void addOpenings(DraftMode& mode, const TextMateRule& rule, Context context) {
    const Openings& openings = openings_.openingsOf(rule);
    Notes notes = openings.notes;
    for (const Opening& way : openings.ways) {
      if (rule.begin.empty() && !way.opener->consumes) {
        notes.emplace_back("left out, since it takes no text and begins nothing");
        continue;
      }
      const Context named = injections_.inside(context, way.name);
      DraftRule made = lexeme(rule, way.opener, way.name, rule.captures, named);
      if (!rule.begin.empty() && made.pattern) {
        made.push = &modeFor({&rule, Role::Inside, injections_.inside(named, way.contentName), &way, named});
        made.push->token = draft_.tokens.tokenOf(way.name + ' ' + way.contentName, rule.grammar->scope);
      }
      made.notes.insert(made.notes.begin(), notes.begin(), notes.end());
      notes.clear();
      mode.rules.push_back(std::move(made));
    }
    if (!notes.empty()) mode.rules.push_back({&rule, std::move(notes)});
  }

  DraftRule lexeme(const TextMateRule& rule, const Expr& pattern, const std::string& scopes,
                   const TextMateRule::Captures& captures, Context context) {
    rules_ += pattern->size / 100;
    return ruleWithCaptures(rule, pattern, scopes, captures, draft_.tokens,
                            [&](const TextMateRule& capture, const std::string& own) {
                              return &modeFor({&capture, Role::Capture, injections_.inside(context, own)});
                            });
  }

  void addClosers(DraftMode& mode, const Job& job) {
    if (job.opening == nullptr) return;
    const Opening& way = *job.opening;
    for (const Closer& closer : way.closers) {
      const std::string scopes = closer.isWhile ? way.name + ' ' + way.contentName : way.name;
      DraftRule made = lexeme(*job.rule, closer.pattern, scopes, job.rule->endCaptures, job.closerContext);
      made.closes = true;
      made.compare = closer.compare;
      (closer.isWhile ? mode.whiles : mode.rules).push_back(std::move(made));
    }
  }

  void addInjections(DraftMode& mode, Context context, Priority priority) {
    for (const TextMateRule* injection : injections_.rulesIn(context, priority)) {
      if (mode.embed.empty()) {
        addInclude(mode, *injection, context);
        continue;
      }
      std::vector<const TextMateRule*> rules;
      guests_.gather(*injection, 3, rules);
      for (const TextMateRule* rule : rules) {
        if (guests_.canWatch(*rule)) add(mode, *rule, context);
      }
    }
  }

  void addWatchers(DraftMode& mode, const Guest& guest, const Job& job) {
    std::size_t lost = guest.after;
    for (const TextMateRule* rule : guest.before) {
      // A guest knows its comments and strings best, but a template's are its own.
      if (guests_.canWatch(*rule) && (job.role == Role::Top || !isLiteral(*rule))) {
        add(mode, *rule, job.context);
      } else {
        ++lost;
      }
    }
    if (lost > 0)
      mode.rules.push_back({job.rule,
                            {"it embeds " + guest.language + ", which leaves no room for " +
                             std::to_string(lost) + " of its own patterns"}});
  }

  std::string contentTokenOf(const TextMateRule& rule) {
    return draft_.tokens.tokenOf(rule.name + ' ' + rule.contentName, rule.grammar->scope);
  }

  /// A guest's plain text has no token, so a heading or a comment embeds nothing.
  std::optional<Guest> guestOf(const Job& job) {
    const std::string token = contentTokenOf(*job.rule);
    const bool isCode = token.empty() || names::refines(token, "string.unquoted") ||
                        names::refines(token, "markup.raw") || names::refines(token, "markup.fenced_code");
    return isCode || token == kInherited ? guests_.guestOf(*job.rule, job.opening, isCode) : std::nullopt;
  }

  bool isLiteral(const TextMateRule& rule) {
    const std::string token = contentTokenOf(rule);
    return names::refines(token, "comment") || names::refines(token, "string");
  }

  const TextMateGrammar& base_;
  const Plan& plan_;
  Draft& draft_;
  Includes includes_;
  Injections injections_;
  OpeningMaker openings_;
  Guests guests_;
  std::vector<DraftRule> lostInjections_;
  std::vector<Job> jobs_;  ///< One for each of the draft's modes.
  std::map<std::tuple<const TextMateRule*, Role, const Opening*>, std::map<Context, DraftMode*>> made_;
  std::map<const TextMateRule*, bool> flat_;
  std::map<std::string, std::size_t> names_;
  std::size_t enteredModes_ = 0;
  std::size_t rules_ = 0;
  std::uint32_t depth_ = 0;
  bool mixesContexts_ = false;
};

}  // namespace

void translate(GrammarList grammars, const TextMateGrammar& base, const Plan& plan, Draft& draft) {
  Translator(grammars, base, plan, draft).run();
}

}  // namespace ropelight::importing
