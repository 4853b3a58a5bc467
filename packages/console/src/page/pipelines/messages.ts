import { defineMessages } from "../shell/messages.js";

export const useMessages = defineMessages({
  en: {
    title: "Pipelines",
    newPipeline: "New pipeline",
    unnamed: (hash: string) => `Unnamed ${hash}`,
    cancel: "Cancel",
    delete: "Delete",
    more: (left: number) => `Show more (${left.toLocaleString("en")} left)`,
  },
  zh: {
    title: "流水线",
    newPipeline: "新建流水线",
    unnamed: (hash) => `未命名 ${hash}`,
    cancel: "取消",
    delete: "删除",
    more: (left) => `显示更多（还有 ${left} 项）`,
  },
});
