// Made by tools/lessons.js.
declare module 'virtual:lessons' {
  const lessons: import('./types.js').Lesson[];
  export default lessons;
}
