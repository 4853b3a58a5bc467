/** What a new pipeline starts from. Both run on a server with no configuration, and suspend for their second input. */
export const examples = {
  cst: `# Reads a message, then waits for someone's approval.
@example("Where is my order 48213? I need it by Friday.")
in message: String
in approved: Boolean

# These two run side by side.
block = Parse(message)
words = WordCount(message)

intent = block.meaning.intent.kind
orders = Slots(block, "order_id").value

# Leave "approved" blank, and the run suspends here.
reply = if (approved) Replace("We are on it: #.", "#", intent)
  else "A colleague will write to you."

out words
out orders
out reply
`,
  json: `{
  "input_schema": {
    "type": "object",
    "required": ["message", "approved"],
    "properties": {
      "message": { "type": "string", "examples": ["Where is my order 48213?"] },
      "approved": { "type": "boolean" }
    }
  },
  "stages": [
    { "id": "parse", "component": "Parse", "config": { "request": "{{input.message}}" } },
    { "id": "count", "component": "WordCount", "config": { "text": "{{input.message}}" } },
    { "id": "answer", "component": "json_transform", "config": {
      "data": {
        "intent": "{{stages.parse.output.meaning.intent.kind}}",
        "words": "{{stages.count.output}}",
        "approved": "{{input.approved}}"
      },
      "expression": "@"
    } }
  ]
}
`,
};
