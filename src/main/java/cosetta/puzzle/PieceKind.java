package cosetta.puzzle;

import cosetta.group.Internal;

/** What cubers call a piece, by the faces that it lies on. */
@Internal
public enum PieceKind {
  CORNER,
  /** It lies on two faces, midway between corners. */
  EDGE,
  /** It lies on two faces, to one side. */
  WING,
  CENTRE
}
