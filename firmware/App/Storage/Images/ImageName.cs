using ThermalBridge.App.Text;

namespace ThermalBridge.App.Storage;

/// <summary>The names of images. Only letters, digits, _ and - may come before ".JPG", so that no name can leave the folder.</summary>
internal static class ImageName
{
    public const int MaxBytes = 32;
    public const int NoNumber = -1;

    public static readonly string Jpeg = ".JPG";

    /// <summary>Marks the highest number used, once that image has been removed.</summary>
    public static readonly string Marker = ".NUM";

    private const int ExtensionBytes = 4;
    private const int FewestDigits = 4;
    private const int MostDigits = 9;

    private static readonly string Prefix = "IMG_";

    public static TextBuffer Write(TextBuffer name, int number, string extension)
    {
        name.Clear().Add(Prefix);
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
        bool isImage = length > ExtensionBytes && Matches(name, length - ExtensionBytes, Jpeg);
        for (int index = 0; isImage && index < length - ExtensionBytes; index++)
        {
            int character = name[index];
            isImage = (character >= 'A' && character <= 'Z') || (character >= '0' && character <= '9') || character == '_' || character == '-';
        }

        return isImage;
    }

    /// <summary>The number in one of our names with this extension, or <see cref="NoNumber"/>.</summary>
    public static int NumberOf(byte[] name, int length, string extension)
    {
        int digits = length - Prefix.Length - ExtensionBytes;
        if (digits < FewestDigits || digits > MostDigits || !Matches(name, 0, Prefix) || !Matches(name, length - ExtensionBytes, extension))
        {
            return NoNumber;
        }

        int number = 0;
        for (int index = Prefix.Length; index < length - ExtensionBytes; index++)
        {
            if (name[index] < '0' || name[index] > '9')
            {
                return NoNumber;
            }

            number = (number * 10) + (name[index] - '0');
        }

        return number;
    }

    private static bool Matches(byte[] name, int offset, string text)
    {
        int same = 0;
        while (same < text.Length && name[offset + same] == text[same])
        {
            same++;
        }

        return same == text.Length;
    }
}
