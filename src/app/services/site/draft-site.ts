/** The frame in which the builder shows its draft as a student would see it. It carries the draft's files under course/. */
export interface DraftFrame extends HTMLIFrameElement {
  draftFiles?: Map<string, Blob>;
}

/** Present if this page runs in that frame. */
export const draftFiles = new URLSearchParams(location.search).has('draft')
  ? (window.frameElement as DraftFrame | null)?.draftFiles
  : undefined;

/** What is done in that frame is stored under this name, apart from all else. */
export const DRAFT_STORAGE = `turbulence-lab:draft:${new URL('.', location.href).pathname}`;
