export async function fold(numbers) {
  let sum = 0;
  for await (const n of numbers) {
    const tripled = n * 3;
    if (tripled % 2 === 0) sum += tripled + 1;
  }
  return sum;
}
