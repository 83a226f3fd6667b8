// A scene's surfaces as objects of three.js.
import {
  BufferAttribute,
  BufferGeometry,
  Color,
  DoubleSide,
  Mesh,
  MeshPhongMaterial,
  Plane,
  Vector3,
} from 'three';
import type { Numbers } from '../../../../lab/figure';
import { placeInBox, type ColourScale, type Scene, type SceneSurface } from './scene';

export type SurfaceMesh = Mesh<BufferGeometry, MeshPhongMaterial>;

function vertexColours(values: Numbers, { colours, range: [low, high] }: ColourScale): BufferAttribute {
  const stops = colours.map((colour) => new Color(colour));
  const mixed = new Color();
  const rgb = new Float32Array(3 * values.length);
  for (let v = 0; v < values.length; v++) {
    const place = (stops.length - 1) * Math.min(1, Math.max(0, (values[v] - low) / (high - low) || 0));
    const below = Math.min(Math.floor(place), stops.length - 2);
    mixed.lerpColors(stops[below], stops[below + 1], place - below).toArray(rgb, 3 * v);
  }
  return new BufferAttribute(rgb, 3);
}

/** Averages each vertex's normal with those of its neighbours, which hides the grid and moves no vertex. */
function smoothNormals(geometry: BufferGeometry, triangles: Numbers): void {
  const normals = geometry.getAttribute('normal').array;
  const sums = new Float32Array(normals.length);
  for (let t = 0; t < triangles.length; t += 3)
    for (let axis = 0; axis < 3; axis++) {
      const a = 3 * triangles[t] + axis;
      const b = 3 * triangles[t + 1] + axis;
      const c = 3 * triangles[t + 2] + axis;
      const sum = normals[a] + normals[b] + normals[c];
      sums[a] += sum;
      sums[b] += sum;
      sums[c] += sum;
    }
  geometry.setAttribute('normal', new BufferAttribute(sums, 3));
}

/** The six sides of the box, which cut off whatever lies beyond the axes' ranges. */
function sidesOf({ half }: Scene): Plane[] {
  return half.flatMap((reach, axis) =>
    [-1, 1].map((sign) => new Plane(new Vector3().setComponent(axis, sign), reach + 1e-3)),
  );
}

export function meshOf(surface: SceneSurface, scene: Scene): SurfaceMesh {
  const { x, y, z, triangles, values, colour, isReference } = surface;
  const places = new Float32Array(3 * x.length);
  [x, y, z].forEach((along, axis) => {
    for (let v = 0; v < along.length; v++) places[3 * v + axis] = placeInBox(scene, axis, along[v]);
  });
  const geometry = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(places, 3))
    .setIndex(new BufferAttribute(new Uint32Array(triangles), 1));
  geometry.computeVertexNormals();
  smoothNormals(geometry, triangles);
  if (values && scene.scale) geometry.setAttribute('color', vertexColours(values, scene.scale));

  const material = new MeshPhongMaterial({
    ...(values ? { vertexColors: true } : { color: colour }),
    side: DoubleSide,
    specular: '#4a4a4a',
    shininess: 45,
    clippingPlanes: sidesOf(scene),
    clipShadows: true,
    // The offset puts the reference behind a surface that coincides with it.
    ...(isReference && {
      transparent: true,
      opacity: 0.5,
      polygonOffset: true,
      polygonOffsetFactor: 1,
      polygonOffsetUnits: 4,
    }),
  });
  return Object.assign(new Mesh(geometry, material), {
    castShadow: !isReference,
    receiveShadow: true,
    frustumCulled: false,
  });
}
