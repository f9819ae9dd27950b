export const tee = (numbers) => ReadableStream.from(numbers).tee();
