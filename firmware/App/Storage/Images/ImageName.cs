using ThermalBridge.App.Text;

namespace ThermalBridge.App.Storage;

/// <summary>
/// The names of images. Only letters, digits, _ and - may come before the extension, so none can leave the folder.
/// </summary>
internal static class ImageName
{
    public const int MaxBytes = 32;
    public const int NoNumber = -1;

    public static readonly string Jpeg = ".JPG";
    public static readonly string Tiff = ".TIF";

    /// <summary>Marks the highest number used, once that image has been removed.</summary>
    public static readonly string Marker = ".NUM";

    private const int ExtensionBytes = 4;
    private const int FewestDigits = 4;
    private const int MostDigits = 10;

    // Room to go on after IMG_999999999, which leaves out names that are made of a Unix time.
    private const int HighestNumber = 1_099_999_999;

    private static readonly string Prefix = "IMG_";

    public static TextBuffer Write(TextBuffer name, int number, string extension) => Add(name.Clear(), number, extension);

    public static TextBuffer Add(TextBuffer name, int number, string extension)
    {
        name.Add(Prefix);
        for (int limit = 1000; limit > 1 && number < limit; limit /= 10)
        {
            name.Add('0');
        }

        return name.AddNumber(number).Add(extension);
    }

    public static void ToUpperCase(byte[] name, int length)
    {
        for (int index = 0; index < length; index++)
        {
            name[index] -= (byte)(name[index] >= 'a' && name[index] <= 'z' ? 'a' - 'A' : 0);
        }
    }

    public static bool IsImage(byte[] name, int length)
    {
        bool isImage = length <= MaxBytes && (HasExtension(name, length, Jpeg) || HasExtension(name, length, Tiff));
        for (int index = 0; isImage && index < length - ExtensionBytes; index++)
        {
            int character = name[index];
            isImage = (character >= 'A' && character <= 'Z') || IsDigit(character) || character == '_' || character == '-';
        }

        return isImage;
    }

    public static bool HasExtension(byte[] name, int length, string extension) =>
        length > ExtensionBytes && Matches(name, length - ExtensionBytes, extension);

    /// <summary>The number that an image or a marker takes up, or <see cref="NoNumber"/>.</summary>
    public static int NumberOf(byte[] name, int length)
    {
        int digits = length - Prefix.Length - ExtensionBytes;
        if (digits < FewestDigits || digits > MostDigits || !Matches(name, 0, Prefix))
        {
            return NoNumber;
        }

        long number = 0;
        for (int index = Prefix.Length; index < length - ExtensionBytes; index++)
        {
            if (!IsDigit(name[index]))
            {
                return NoNumber;
            }

            number = (number * 10) + (name[index] - '0');
        }

        bool isOurs = IsImage(name, length) || HasExtension(name, length, Marker);
        return isOurs && number <= HighestNumber ? (int)number : NoNumber;
    }

    /// <summary>Whether <see cref="Write"/> could have made the name: IMG_0007.JPG, but not IMG_00007.JPG.</summary>
    public static bool IsRegular(byte[] name, int length) =>
        NumberOf(name, length) != NoNumber
        && (length == Prefix.Length + FewestDigits + ExtensionBytes || name[Prefix.Length] != '0');

    private static bool IsDigit(int character) => character >= '0' && character <= '9';

    private static bool Matches(byte[] name, int offset, string text)
    {
        int length = text.Length;
        int same = 0;
        while (same < length && name[offset + same] == text[same])
        {
            same++;
        }

        return same == length;
    }
}
