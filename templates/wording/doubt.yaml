name: ["入力の疑義", "Doubtful input"]
to_answer: ["{reason}意図した入力であれば、accepted に {id} とその理由を記入すること。", "{reason} If this is intended, give the reason under accepted, as {id}."]
unmatched: ["accepted の {id} に該当する疑義はない。id を確認するか、削除すること。", "The answer to {id} under accepted matches no doubt. Check the id, or remove it."]
no_answer: ["accepted の {id} には理由が書かれていないため、回答として扱わない。", "The entry {id} under accepted gives no reason, so it answers nothing."]
