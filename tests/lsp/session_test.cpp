// What waits for what. Work stays undone until a test asks for it, so each sees the order of answers.
#include <gtest/gtest.h>

#include <random>

#include "lsp/protocol/glance.hpp"
#include "stepped_session.hpp"

namespace ropelight::lsp {
namespace {

using Json = nlohmann::json;
using Ids = std::vector<std::string>;

std::string repeated(std::string_view line, std::size_t size) {
  std::string text;
  while (text.size() < size) text += line;
  return text;
}

Json spanAt(int line, int endLine, int endColumn = 0) {
  return {{"start", {{"line", line}, {"character", 0}}},
          {"end", {{"line", endLine}, {"character", endColumn}}}};
}

class Editing : public testing::Test {
 protected:
  void open(const std::string& uri, const std::string& text, const std::string& language = "c") {
    server_.notify("textDocument/didOpen",
                   {{"textDocument", {{"uri", uri}, {"languageId", language}, {"text", text}}}});
  }
  void insert(const std::string& uri, const std::string& text, int line = 0) {
    const Json change{{"range", spanAt(line, line)}, {"text", text}};
    server_.notify("textDocument/didChange",
                   {{"textDocument", {{"uri", uri}}}, {"contentChanges", Json::array({change})}});
  }
  void askLine(const std::string& id, const std::string& uri, int line = 0) {
    server_.ask(id, "textDocument/semanticTokens/range",
                {{"textDocument", {{"uri", uri}}}, {"range", spanAt(line, line + 1)}});
  }
  /// Of the first token in an answer.
  int lengthIn(const std::string& id) { return server_.reply(id).at("result").at("data").at(2); }

  /// Before any worker has run, a keystroke in another document must be answered.
  void expectOthersGoOn() {
    insert("x:small", "x");
    askLine("other", "x:small");
    EXPECT_EQ(server_.answered(), Ids{"other"});
    EXPECT_EQ(lengthIn("other"), 2);
    server_.settle();
    EXPECT_TRUE(server_.session().isIdle());
    EXPECT_LT(server_.longestScanOnLoop(), 2 * kMostScanOnLoop);
  }

  void SetUp() override {
    open("x:small", "a");
    server_.settle();
  }

  SteppedSession server_;
  const std::string large_ = repeated("one = two;\n", 300'000);
};

TEST_F(Editing, OpeningHoldsUpOnlyItsOwnDocument) {
  open("x:large", large_);
  askLine("before", "x:large");
  insert("x:large", "four");
  askLine("after", "x:large");
  server_.notify("textDocument/didClose", {{"textDocument", {{"uri", "x:large"}}}});
  askLine("closed", "x:large");
  expectOthersGoOn();
  EXPECT_EQ(lengthIn("before"), 3);
  EXPECT_EQ(lengthIn("after"), 7);
  EXPECT_EQ(server_.reply("closed").at("error").at("code"), -32602);
}

TEST_F(Editing, TheTextIsBuiltOnAWorkerToo) {
  open("x:large", large_);
  askLine("large", "x:large");
  ASSERT_TRUE(server_.step(Lane::Intake));
  expectOthersGoOn();
  EXPECT_EQ(lengthIn("large"), 3);
}

TEST_F(Editing, ALargePasteHoldsUpOnlyItsOwnDocument) {
  open("x:large", "a");
  insert("x:large", large_);
  insert("x:large", "four");
  askLine("pasted", "x:large");
  ASSERT_TRUE(server_.step(Lane::Intake));
  expectOthersGoOn();
  EXPECT_EQ(lengthIn("pasted"), 7);
}

TEST_F(Editing, ANewGrammarHoldsUpOnlyItsOwnDocument) {
  open("x:large", large_, "");
  server_.settle();
  insert("x:large", "#!/usr/bin/python\n");
  askLine("shebang", "x:large");
  expectOthersGoOn();
  server_.pass(std::chrono::seconds(1));
  EXPECT_EQ(server_.count("workspace/semanticTokens/refresh"), 1U);
  EXPECT_EQ(lengthIn("shebang"), 17);
}

TEST_F(Editing, ALongScanGoesToAWorker) {
  const std::string text = repeated("one = two;\n", 4 * kLargeText);
  const int last = static_cast<int>(text.size() / 11 - 1);
  open("x:large", text.substr(0, 11));
  server_.settle();
  // It stays warm as it grows, since no one change is large, and the upkeep gets no turn to prepare it.
  for (std::size_t size = 11; size < text.size(); size += kLargeText / 2 / 11 * 11) {
    insert("x:large", text.substr(size, kLargeText / 2 / 11 * 11));
    while (server_.step(Lane::Intake)) {
    }
  }
  askLine("near", "x:large", 1);
  ASSERT_EQ(server_.answered(), Ids{"near"});
  askLine("far", "x:large", last);
  askLine("other", "x:small");
  EXPECT_EQ(server_.answered(), (Ids{"near", "other"}));
  EXPECT_LT(server_.longestScanOnLoop(), 2 * kMostScanOnLoop);
  ASSERT_TRUE(server_.step(Lane::Requests));
  EXPECT_EQ(lengthIn("far"), 3);
}

TEST_F(Editing, ARequestThatWaitsCanBeCancelled) {
  open("x:large", large_);
  askLine("dropped", "x:large");
  askLine("kept", "x:large");
  server_.notify("$/cancelRequest", {{"id", "dropped"}});
  EXPECT_EQ(server_.reply("dropped").at("error").at("code"), -32800);
  server_.settle();
  EXPECT_EQ(server_.answered(), (Ids{"dropped", "kept"}));
}

TEST_F(Editing, WhatCameBeforeShutdownIsAnswered) {
  open("x:large", large_);
  askLine("before", "x:large");
  server_.ask("shutdown", "shutdown", {});
  askLine("after", "x:large");
  EXPECT_FALSE(server_.session().isIdle());
  server_.settle();
  EXPECT_EQ(lengthIn("before"), 3);
  EXPECT_EQ(server_.reply("after").at("error").at("code"), -32600);
}

TEST_F(Editing, AMessageWhoseSubjectCannotBeSeenHoldsUpAll) {
  const std::string pad(10'000, ' ');
  server_.write(R"({"method": "textDocument/didOpen", "params": {)" + pad +
                R"("textDocument": {"uri": "x:small", "languageId": "c", "text": )" + Json(large_).dump() +
                "}}}");
  askLine("reopened", "x:small");
  EXPECT_EQ(server_.answered(), Ids{});
  server_.settle();
  EXPECT_EQ(lengthIn("reopened"), 3);
}

TEST_F(Editing, AMessageThatOnlyLooksLikeAnOpeningIsTakenForWhatItIs) {
  const std::string pad(50'000, ' ');
  server_.write(R"({"params": {"method": "textDocument/didOpen", "uri": "x:small"},)" + pad +
                R"("id": "again", "method": "initialize")" + pad + "}");
  askLine("after", "x:small");
  server_.settle();
  EXPECT_EQ(server_.reply("again").at("error").at("code"), -32600);
  EXPECT_EQ(lengthIn("after"), 1);
}

TEST_F(Editing, ReadingStopsOnceMuchWaits) {
  open("x:large", large_);
  int asked = 0;
  for (; server_.session().isReady(); ++asked) {
    ASSERT_LT(asked, 10'000);
    server_.ask("name", "ropelight/language", {{"textDocument", {{"uri", "x:large"}}}});
  }
  server_.settle();
  EXPECT_EQ(server_.answered().size(), asked);
  EXPECT_TRUE(server_.session().isReady());
}

TEST_F(Editing, DiagnosticsWaitForAPauseByTheHostsClock) {
  insert("x:small", "b");
  server_.pass(std::chrono::milliseconds(99));
  EXPECT_EQ(server_.count("textDocument/publishDiagnostics"), 1U);
  server_.pass(std::chrono::milliseconds(1));
  EXPECT_EQ(server_.count("textDocument/publishDiagnostics"), 2U);
}

TEST_F(Editing, AnswersAreThoseOfTheMessagesInOrderWheneverTheWorkIsDone) {
  std::mt19937 random(1);
  const std::string paste = repeated("one = two;\n", 70'000);
  std::map<std::string, int> firstWord{{"x:small", 1}};
  std::map<std::string, int> expected;
  for (int i = 0; i < 400; ++i) {
    const std::string uri = random() % 2 == 0 ? "x:small" : "x:other";
    const unsigned choice = firstWord.contains(uri) ? random() % 12 : 0;
    if (choice <= 1) {
      choice == 0 ? open(uri, paste) : insert(uri, paste);
      firstWord[uri] = 3;
    } else if (choice <= 5) {
      insert(uri, "x");
      ++firstWord[uri];
    } else if (choice <= 8) {
      askLine(std::to_string(i), uri);
      expected[std::to_string(i)] = firstWord[uri];
    } else {
      for (unsigned steps = random() % 8; steps > 0; --steps) server_.step(static_cast<Lane>(random() % 4));
    }
  }
  server_.settle();
  EXPECT_EQ(server_.answered().size(), expected.size());
  for (const auto& [id, length] : expected) EXPECT_EQ(lengthIn(id), length) << id;
}

TEST(Glance, FindsTheSubjectOnEitherSideOfTheText) {
  const std::string text =
      R"("text":)" + Json(repeated(R"({"uri": "x:inner", "method": "exit"})", 70'000)).dump();
  const std::string uri = R"("uri" : "file:\/\/\/\u00e9")";
  const std::string method = R"("method":"textDocument/didOpen")";
  const auto params = [](const std::string& a, const std::string& b) {
    return R"("params":{"textDocument":{)" + a + "," + b + "}}";
  };
  for (const std::string& each : {params(uri, text), params(text, uri)}) {
    EXPECT_EQ(glanceAtSubject(std::string("{").append(method).append(",").append(each).append("}")),
              "file:///é");
    EXPECT_EQ(glanceAtSubject(std::string("{").append(each).append(",").append(method).append("}")),
              "file:///é");
    EXPECT_EQ(glanceAtSubject(std::string(R"({"method":"textDocument/didSave",)").append(each).append("}")),
              std::nullopt);
  }
  EXPECT_EQ(glanceAtSubject("{" + method + R"(,"uri":"x:a",)" + params(uri, text) + "}"), std::nullopt);
}

}  // namespace
}  // namespace ropelight::lsp
