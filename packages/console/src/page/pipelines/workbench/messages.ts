import { defineMessages } from "../../shell/messages.js";

export const useMessages = defineMessages({
  en: {
    newHint: "Run the example as it stands, then make it yours.",
    format: "Format",
    formats: { cst: "Language (.cst)", json: "JSON stages" },
    views: "Views of the pipeline",
    edit: "Edit and run",
    releases: "Versions and canary",
    deploy: "Deploy…",
    readOnly: "Your key can only read. Checking, running and deploying need the role Execute or Admin.",
    unavailable: "This server cannot run the stored version",
    deleteTitle: "Delete this pipeline",
    deleteBody: "Its versions and its canary go with it, and calls to it will fail. Suspended runs stay.",
  },
  zh: {
    newHint: "先直接运行示例，再按需修改。",
    format: "格式",
    formats: { cst: "流水线语言 (.cst)", json: "JSON 阶段" },
    views: "流水线视图",
    edit: "编辑与运行",
    releases: "版本与金丝雀",
    deploy: "部署…",
    readOnly: "当前密钥为只读。检查、运行和部署需要 Execute 或 Admin 角色。",
    unavailable: "此服务器无法运行已保存的版本",
    deleteTitle: "删除此流水线",
    deleteBody: "它的所有版本和金丝雀发布将一并删除，之后的调用会失败。挂起的运行不受影响。",
  },
});
