import { defineMessages } from "../shell/messages.js";

export const useMessages = defineMessages({
  en: {
    loading: "Loading…",
    close: "Close",
    copy: "Copy",
    copied: "Copied",
    notCopied: "Could not copy",
    retry: "Try again",
    failed: "That did not work",
    unreachable: "The server did not answer",
    forbidden: "Your key is not allowed to do this",
    busy: "The server is busy",
    notFound: "Not found",
    request: "Request",
  },
  zh: {
    loading: "加载中…",
    close: "关闭",
    copy: "复制",
    copied: "已复制",
    notCopied: "复制失败",
    retry: "重试",
    failed: "操作未成功",
    unreachable: "服务器没有响应",
    forbidden: "当前密钥无权执行此操作",
    busy: "服务器繁忙",
    notFound: "未找到",
    request: "请求",
  },
});
